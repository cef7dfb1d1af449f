package carpus.controller.training;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Digits that mean nothing would make a model's file three times as large. */
final class Rounding {
  private Rounding() {}

  static double[] toDigits(int digits, double[] values) {
    var context = new MathContext(digits);
    return Arrays.stream(values)
        .map(value -> Double.isFinite(value) ? new BigDecimal(value, context).doubleValue() : value)
        .toArray();
  }

  static double[][] toDigits(int digits, double[][] rows) {
    return Arrays.stream(rows).map(row -> toDigits(digits, row)).toArray(double[][]::new);
  }

  static double[] toDecimals(int decimals, double[] values) {
    double scale = StrictMath.pow(10, decimals);
    return Arrays.stream(values).map(value -> Math.rint(value * scale) / scale).toArray();
  }

  static double[][] toDecimals(int decimals, double[][] rows) {
    return Arrays.stream(rows).map(row -> toDecimals(decimals, row)).toArray(double[][]::new);
  }
}
