package carpus.hal;

/** A goniometer, or anything else that measures the wrist apart from the robot. */
@FunctionalInterface
public interface AngleSensor {
  /** Overwrites {@code into} with the newest sample. Never blocks or allocates. */
  void read(long nowNanos, AngleReading into);
}
