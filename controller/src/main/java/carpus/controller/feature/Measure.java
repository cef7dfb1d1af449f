package carpus.controller.feature;

import carpus.controller.signal.Logarithm;
import org.apache.commons.math3.util.FastMath;

/** A number that sums up a channel over a window: a mean of terms, and then a function of it. */
public enum Measure {
  /** The variance, since the filters leave no mean. */
  POWER,
  RMS,
  LOG_VAR,
  MEAN_ABSOLUTE_VALUE,
  /** As a share of the samples, with no threshold. So are slope sign changes. */
  ZERO_CROSSINGS,
  SLOPE_SIGN_CHANGES,
  WAVEFORM_LENGTH,
  /** It needs the next sample, so it is one sample late. */
  TEAGER_ENERGY;

  /** Keeps the logarithm of a dead channel finite. Far below any signal, even one in volts. */
  static final double POWER_FLOOR = 1e-24;

  static {
    // Their tables must not load in the first tick.
    FastMath.log(Logarithm.of(3));
  }

  boolean isOfSquares() {
    return this == POWER || this == RMS || this == LOG_VAR;
  }

  double term(double newest, double previous, double beforeThat) {
    return switch (this) {
      case POWER, RMS, LOG_VAR -> newest * newest;
      case MEAN_ABSOLUTE_VALUE -> Math.abs(newest);
      case ZERO_CROSSINGS -> newest * previous < 0 ? 1 : 0;
      case SLOPE_SIGN_CHANGES -> (newest - previous) * (previous - beforeThat) < 0 ? 1 : 0;
      case WAVEFORM_LENGTH -> Math.abs(newest - previous);
      case TEAGER_ENERGY -> previous * previous - newest * beforeThat;
    };
  }

  double of(double meanTerm) {
    return switch (this) {
      case RMS -> Math.sqrt(meanTerm);
      case LOG_VAR -> Logarithm.of(meanTerm + POWER_FLOOR);
      default -> meanTerm;
    };
  }
}
