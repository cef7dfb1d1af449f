package carpus.simulator.fault;

import java.util.List;

/** The faults of one session. Asking it never allocates. */
public final class FaultSchedule {
  public static final FaultSchedule NONE = new FaultSchedule(List.of());

  private final Injection[] injections;

  public FaultSchedule(List<Injection> injections) {
    this.injections = injections.toArray(Injection[]::new);
  }

  boolean isEmpty() {
    return injections.length == 0;
  }

  public boolean isActive(FaultKind kind, long nowNanos) {
    return ageS(kind, nowNanos) >= 0;
  }

  /** Seconds since the fault began, or NaN if it is not in force. */
  public double ageS(FaultKind kind, long nowNanos) {
    for (Injection injection : injections) {
      if (injection.kind() == kind && injection.ageS(nowNanos) >= 0) {
        return injection.ageS(nowNanos);
      }
    }
    return Double.NaN;
  }
}
