package carpus.hal.recordings.text;

import carpus.hal.Formatting;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The first stamps of a time column.
 *
 * @param unit empty if it is not stated
 * @param ofDay they are times of day, in seconds
 */
record Stamps(int column, String label, String unit, boolean ofDay, double[] values) {
  /** From 1995 to 2096. */
  private static final double EARLIEST_UNIX_S = 8e8;

  private static final double LATEST_UNIX_S = 4e9;

  String name() {
    return "column " + Formatting.quote(label);
  }

  /** The seconds in one unit, if the stamps could count from 1970. */
  Optional<Double> unixUnitS() {
    return Stream.of(1.0, 1e-3, 1e-6, 1e-9)
        .filter(unitS -> values[0] * unitS > EARLIEST_UNIX_S && values[0] * unitS < LATEST_UNIX_S)
        .findFirst();
  }

  double resolution() {
    for (double scale = 1; scale < 1e9; scale *= 10) {
      double tried = scale;
      if (Arrays.stream(values).allMatch(stamp -> Math.rint(stamp * tried) / tried == stamp)) {
        return 1 / scale;
      }
    }
    return 1e-9;
  }
}
