package carpus.controller.signal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The natural logarithm, to within three units in the last place of 1 or of the result. It is plain
 * Java, so the same everywhere. The libraries' that are so take a fifth of a decoder's time.
 */
public final class Logarithm {
  private static final int MANTISSA_BITS = 52;
  private static final int INDEX_BITS = 8;
  private static final double LOG_2 = StrictMath.log(2);

  /**
   * For each slice of the mantissas from 1 to 2: the inverse of its middle, and that middle's
   * logarithm.
   */
  private static final double[] INVERSES =
      IntStream.range(0, 1 << INDEX_BITS)
          .mapToDouble(slice -> 1 / (1 + (slice + 0.5) / (1 << INDEX_BITS)))
          .toArray();

  private static final double[] LOGS =
      Arrays.stream(INVERSES).map(inverse -> -StrictMath.log(inverse)).toArray();

  private Logarithm() {}

  public static double of(double value) {
    if (!(value >= Double.MIN_NORMAL && value <= Double.MAX_VALUE)) {
      return StrictMath.log(value);
    }
    long bits = Double.doubleToRawLongBits(value);
    int slice = (int) (bits >>> (MANTISSA_BITS - INDEX_BITS)) & ((1 << INDEX_BITS) - 1);
    int exponent = (int) (bits >>> MANTISSA_BITS) - Double.MAX_EXPONENT;
    double mantissa = Double.longBitsToDouble(bits - ((long) exponent << MANTISSA_BITS));
    // Within 1/512 of zero, five terms of the series for log(1 + r) are enough.
    double r = mantissa * INVERSES[slice] - 1;
    return exponent * LOG_2
        + LOGS[slice]
        + (r + r * r * (-0.5 + r * (1.0 / 3 + r * (-0.25 + r * 0.2))));
  }
}
