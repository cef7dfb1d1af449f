package carpus.hal;

/**
 * The line that keeps motor power on. It must keep pulsing, so a stalled program cuts the power.
 */
public interface MotorEnable {
  /** How long power outlasts the last pulse, at most. */
  long TIMEOUT_NANOS = 100_000_000;

  void pulse();

  /** Cuts power now, without waiting for the time-out. The next pulse restores it. */
  void cut();
}
