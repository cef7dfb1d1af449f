package carpus.records.store;

import carpus.therapy.patient.Fields;
import carpus.therapy.refusal.RecordsError;
import carpus.therapy.refusal.Refusal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Therapists' accounts. Their names are compared as {@link Names} folds them. */
public final class Accounts {
  /** A name as it was first spelt, and its password's hash. */
  public record Account(String name, String passwordHash) {}

  private final Database database;
  private final Audit audit;

  Accounts(Database database, Audit audit) {
    this.database = database;
    this.audit = audit;
  }

  public List<String> names() {
    return database.texts("SELECT name FROM account ORDER BY lower(name)");
  }

  /** Release 0.1.0 let two names that fold alike stand side by side. Each must then be exact. */
  public Optional<Account> find(String name) {
    return exactly(name.strip())
        .or(
            () -> {
              List<String> alike = alike(name);
              return alike.size() == 1 ? exactly(alike.get(0)) : Optional.empty();
            });
  }

  public void add(String name, String passwordHash, String who) {
    String checked = Fields.line("name", name, 60);
    database.atomically(
        () -> {
          RecordsError.NAME_TAKEN.when(!alike(checked).isEmpty());
          database.update("INSERT INTO account VALUES (?, ?)", checked, passwordHash);
          note(who, AuditAction.ACCOUNT_ADDED, checked);
        });
  }

  public void setPassword(String name, String passwordHash, String who) {
    database.atomically(
        () -> {
          String spelt = spelling(name);
          database.update(
              "UPDATE account SET password_hash = ? WHERE name = ?", passwordHash, spelt);
          note(who, AuditAction.PASSWORD_SET, spelt);
        });
  }

  /** The last account stays, or anyone at the board could make the first one again. */
  public void remove(String name, String who) {
    database.atomically(
        () -> {
          RecordsError.NOT_FOUND.when(
              database.update("DELETE FROM account WHERE lower(name) = lower(?)", name) == 0);
          Refusal.NOT_ALLOWED.when(names().isEmpty());
          note(who, AuditAction.ACCOUNT_REMOVED, name);
        });
  }

  private String spelling(String name) {
    return find(name).orElseThrow(RecordsError.NOT_FOUND::exception).name();
  }

  private List<String> alike(String name) {
    return names().stream().filter(other -> Names.fold(other).equals(Names.fold(name))).toList();
  }

  private Optional<Account> exactly(String name) {
    return database
        .rows(
            row -> new Account(row.getString(1), row.getString(2)),
            "SELECT name, password_hash FROM account WHERE lower(name) = lower(?)",
            name)
        .stream()
        .findFirst();
  }

  private void note(String who, AuditAction deed, String name) {
    audit.noteChanges(who, null, deed, null, Map.of("account", name));
  }
}
