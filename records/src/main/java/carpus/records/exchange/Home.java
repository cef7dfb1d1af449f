package carpus.records.exchange;

import carpus.records.store.Store;
import org.jspecify.annotations.Nullable;

/** Whose home device this is, if it is anyone's. */
public final class Home {
  private static final String SETTING = "home-patient";

  private final Store store;
  private volatile @Nullable String patient;

  public Home(Store store) {
    this.store = store;
    reread();
  }

  /** Absent in a clinic. Never blocks. */
  public @Nullable String patient() {
    return patient;
  }

  /** Those that the clinic is not known to hold. */
  public int unconfirmedSessions() {
    String id = patient;
    return id == null
        ? 0
        : store
            .links()
            .above()
            .map(store.outbox()::sessionsWaitingFor)
            .orElseGet(() -> store.sessions().undelivered(id).size());
  }

  /** It is a clinic's device again, and is paired with none. The patient's records stay. */
  public void leave(String who) {
    if (patient != null) {
      store.atomically(
          () -> {
            store.links().removeAbove(who);
            store.set(SETTING, "");
          });
      reread();
    }
  }

  /** Call {@link #reread} once the transaction has held. */
  void enter(String id) {
    store.set(SETTING, id);
  }

  void reread() {
    patient =
        store.setting(SETTING).filter(id -> store.patients().find(id).isPresent()).orElse(null);
  }
}
