package carpus.records.store;

import carpus.controller.json.Json;
import carpus.hal.Checks;
import carpus.therapy.refusal.RecordsError;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The versions of each part of a record, by which edits made on several devices are brought
 * together.
 */
public final class Parts {
  /**
   * Edits of one part that were made apart.
   *
   * @param mark of the versions that are shown, to be brought back with the choice
   */
  public record Dispute(Item part, String mark, List<Rival> rivals) {}

  /**
   * One of them.
   *
   * @param changes what choosing it would do to what stands now
   * @param removes it is a withdrawal or a removal
   */
  public record Rival(
      String id, long atMs, String who, boolean removes, List<Audit.Change> changes) {}

  private final Store store;
  private final Database database;

  Parts(Store store) {
    this.store = store;
    database = store.database();
  }

  public List<Dispute> disputes(String patient) {
    return database
        .texts("SELECT item FROM part WHERE patient = ? AND disputed ORDER BY item", patient)
        .stream()
        .map(Item::named)
        .map(part -> dispute(part, versions(patient, part)))
        .toList();
  }

  /**
   * With no rival named, what stands is kept. Tells whether the dispute was still as it had been
   * shown.
   */
  public boolean choose(
      String patient, Item part, String mark, @Nullable String rival, String who) {
    return database.inTransaction(
        () -> {
          Versions versions = versions(patient, part);
          if (!versions.mark().equals(mark) || versions.rivals().isEmpty()) {
            return false;
          }
          ObjectNode value =
              rival == null
                  ? PartValues.standing(part, versions.edits())
                  : versions.rivals().stream()
                      .filter(edit -> edit.id().equals(rival))
                      .findFirst()
                      .orElseThrow(RecordsError.NOT_FOUND::exception)
                      .value();
          store.audit().note(who, patient, AuditAction.EDIT_CHOSEN);
          new PartValues(store).put(patient, part, value, who);
          keep(patient, part, versions.settledBy(edit(value, who)), null);
          return true;
        });
  }

  Versions versions(String patient, Item part) {
    return database
        .document(
            Versions.class,
            "SELECT versions FROM part WHERE patient = ? AND item = ?",
            patient,
            part.name())
        .orElse(Versions.NONE);
  }

  boolean isDisputed(String patient) {
    return database.count("SELECT count(*) FROM part WHERE patient = ? AND disputed", patient) > 0;
  }

  void edited(String patient, Item part, @Nullable Object value, String who) {
    Versions before = versions(patient, part);
    Versions.Edit edit = edit(value, who);
    if (before.newest().isEmpty()
        || !Objects.equals(edit.value(), PartValues.standing(part, before.edits()))) {
      keep(patient, part, before.followedBy(edit), null);
    }
  }

  /** Merges another device's versions, and stores the value that then stands. */
  void take(String patient, Item part, Versions theirs, String fromLink) {
    Versions before = versions(patient, part);
    Versions after = before.merge(theirs);
    Checks.require(!after.newest().isEmpty(), "a part of a record has no version.");
    if (!after.equals(before)) {
      Versions.Edit cause =
          after.edits().stream()
              .filter(edit -> !before.edits().contains(edit))
              .reduce(after.edits().get(0), (earlier, later) -> later);
      new PartValues(store)
          .put(patient, part, PartValues.standing(part, after.edits()), cause.who());
      keep(patient, part, after, fromLink);
    }
  }

  /** Every part, after giving a version to those that were stored before there were any. */
  Map<Item, Versions> all(String patient) {
    Map<Item, Versions> all = new LinkedHashMap<>();
    database
        .rows(
            row ->
                Map.entry(
                    Item.named(row.getString(1)), Database.parse(row.getString(2), Versions.class)),
            "SELECT item, versions FROM part WHERE patient = ?",
            patient)
        .forEach(row -> all.put(row.getKey(), row.getValue()));
    new PartValues(store)
        .all(patient)
        .forEach(
            (part, value) -> {
              if (!all.containsKey(part)) {
                Versions first = Versions.NONE.followedBy(edit(value, "Carpus"));
                keep(patient, part, first, null);
                all.put(part, first);
              }
            });
    return all;
  }

  /** Whatever comes next then replaces each value, with no dispute. */
  void forget(String patient) {
    database.update("DELETE FROM part WHERE patient = ?", patient);
  }

  private Versions.Edit edit(@Nullable Object value, String who) {
    return new Versions.Edit(
        Database.newTicket(), store.clock().millis(), who, PartValues.tree(value));
  }

  private void keep(String patient, Item part, Versions versions, @Nullable String fromLink) {
    database.update(
        """
        INSERT INTO part VALUES (?, ?, ?, ?)
        ON CONFLICT (patient, item) DO UPDATE SET disputed = excluded.disputed, versions = excluded.versions
        """,
        patient,
        part.name(),
        !versions.rivals().isEmpty(),
        Json.compact(versions));
    store.outbox().add(patient, part, Outbox.Urgency.of(part, versions), fromLink);
    store.concerns().markChanged(patient);
  }

  private static Dispute dispute(Item part, Versions versions) {
    ObjectNode standing = PartValues.shown(part, PartValues.standing(part, versions.edits()));
    return new Dispute(
        part,
        versions.mark(),
        versions.rivals().stream()
            .map(
                edit ->
                    new Rival(
                        edit.id(),
                        edit.atMs(),
                        edit.who(),
                        edit.value() == null,
                        Audit.between(standing, PartValues.shown(part, edit.value()))))
            .toList());
  }
}
