package carpus.hal;

/** A monotonic clock. Wall time, which can jump, never reaches the control loop. */
@FunctionalInterface
public interface NanoClock {
  long nowNanos();
}
