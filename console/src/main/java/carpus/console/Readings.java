package carpus.console;

import carpus.hal.NanoClock;
import carpus.records.store.AuditAction;
import carpus.records.store.Store;
import carpus.therapy.refusal.RefusedException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Writes to the audit trail who has read whose record. One sitting is one line, however many pages
 * it opens.
 */
final class Readings {
  private static final Logger LOG = LoggerFactory.getLogger(Readings.class);
  private static final long SITTING_NANOS = TimeUnit.MINUTES.toNanos(10);

  private final Store store;
  private final NanoClock clock;
  private final Map<List<String>, Long> notedNanos = new ConcurrentHashMap<>();

  Readings(Store store, NanoClock clock) {
    this.store = store;
    this.clock = clock;
  }

  /** Gives the id back, once it is known to be a patient's. */
  String note(Call<?> call, String patient) {
    store.patients().get(patient);
    long nowNanos = clock.nowNanos();
    notedNanos.values().removeIf(thenNanos -> nowNanos - thenNanos > SITTING_NANOS);
    List<String> sitting = List.of(call.who(), patient);
    if (notedNanos.putIfAbsent(sitting, nowNanos) == null) {
      try {
        store.audit().note(call.who(), patient, AuditAction.PATIENT_READ);
      } catch (RefusedException e) {
        // A full disk must not hide a lock or a warning from the therapist.
        notedNanos.remove(sitting);
        LOG.warn("A reading of a record is missing from the audit trail: {}", e.code());
      }
    }
    return patient;
  }
}
