package carpus.records.store;

import carpus.controller.json.Json;
import carpus.hal.Checks;
import java.util.Optional;

/** Takes in other devices' changes. */
public final class Inbox {
  private record HeldBack(String link, Change change) {}

  private final Store store;
  private final Database database;

  Inbox(Store store) {
    this.store = store;
    database = store.database();
  }

  /**
   * Call within a transaction. Tells whether the change is dealt with: one for a patient who has
   * not arrived yet is not. One that is not sound is refused before anything is written.
   *
   * @param visiting the patient's visit is open on this device
   */
  public boolean take(Change change, Link from, boolean visiting) {
    String patient = change.patient();
    Item.Kind kind = change.item().kind();
    boolean known = store.patients().find(patient).isPresent();
    if (!known && kind == Item.Kind.ERASURE) {
      store.outbox().markErased(patient);
    } else if (!known && store.outbox().isErased(patient)) {
      store.outbox().remindOfErasure(from, patient);
    } else if (!known && kind != Item.Kind.DETAILS) {
      return false;
    } else if (visiting && (kind == Item.Kind.WRIST || kind == Item.Kind.ERASURE)) {
      holdBack(change, from);
    } else {
      if (known && !from.peer().isAbove()) {
        store.links().share(from, patient, from.title());
      }
      apply(change, from);
      if (!known) {
        store.links().hold(from, patient);
      }
    }
    return true;
  }

  public boolean hasHeldBack() {
    return database.count("SELECT count(*) FROM held_back") > 0;
  }

  /** Takes what waited for a visit to end, unless it is of the one that is still open. */
  public void catchUp(Optional<String> visitor) {
    if (!hasHeldBack()) {
      return;
    }
    database.atomically(
        () -> {
          for (HeldBack held :
              database.rows(
                  row ->
                      new HeldBack(
                          row.getString(1), Database.parse(row.getString(2), Change.class)),
                  "DELETE FROM held_back WHERE patient <> ? RETURNING link, change",
                  visitor.orElse(""))) {
            if (store.patients().find(held.change.patient()).isPresent()) {
              applyToRecord(held.change, held.link, "Clinic");
            }
          }
        });
    scrub();
  }

  /** Call after a transaction that may have erased someone. */
  public void scrub() {
    database.scrub();
  }

  /**
   * The visit would write its own range over the new one, unseen, and needs its patient to the end.
   */
  private void holdBack(Change change, Link from) {
    if (change.item().kind() == Item.Kind.ERASURE) {
      new Patients(store, Edits.UNTOLD).putPractice(change.patient(), null, from.title());
    } else {
      content(change, Versions.class)
          .edits()
          .forEach(edit -> PartValues.wrist(change.item(), edit.value()));
    }
    database.update(
        "INSERT INTO held_back VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
        change.patient(),
        from.id(),
        change.ticket(),
        Json.compact(change));
  }

  private void apply(Change change, Link from) {
    if (change.item().kind() == Item.Kind.SESSION) {
      Sessions.Copy copy = content(change, Sessions.Copy.class);
      Checks.require(
          copy.entry().patient().equals(change.patient()), "a session is another patient's.");
      store.sessions().take(copy, from);
    } else {
      applyToRecord(change, from.id(), from.title());
    }
  }

  private void applyToRecord(Change change, String fromLink, String who) {
    if (change.item().kind() == Item.Kind.ERASURE) {
      store.patients().erase(change.patient(), who, fromLink);
    } else {
      store
          .parts()
          .take(change.patient(), change.item(), content(change, Versions.class), fromLink);
    }
  }

  private static <T> T content(Change change, Class<T> type) {
    return PartValues.required(change.content(), type);
  }
}
