package carpus.simulator.fault;

/** A fault, from a moment on and for a time, which may be infinite. */
public record Injection(FaultKind kind, double startS, double durationS) {
  /** Seconds since it began, or NaN if it is not in force. */
  double ageS(long nowNanos) {
    double ageS = (nowNanos - Math.round(startS * 1e9)) / 1e9;
    return ageS >= 0 && ageS < durationS ? ageS : Double.NaN;
  }
}
