package carpus.controller.tick;

/** The loop's fixed rate of 100 Hz. */
public final class Tick {
  public static final long PERIOD_NANOS = 10_000_000;
  public static final double PERIOD_S = 0.01;

  private Tick() {}

  /** How many ticks last this long. */
  public static int count(double seconds) {
    return (int) Math.round(seconds / PERIOD_S);
  }

  public static double seconds(long ticks) {
    return ticks / 100.0;
  }
}
