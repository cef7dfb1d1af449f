package carpus.therapy.outcome;

import carpus.hal.Plane;
import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;

/** Spectral arc length (Balasubramanian et al. 2015). Nearer zero is smoother. */
final class Sparc {
  private static final int PADDING_DOUBLINGS = 4;
  private static final double CUT_OFF_HZ = 10;
  private static final double THRESHOLD = 0.05;

  private Sparc() {}

  /** NaN if there was no movement. */
  static double of(double[] speeds, double rateHz) {
    if (speeds.length < 2) {
      return Double.NaN;
    }
    int length = Integer.highestOneBit(speeds.length - 1) << (1 + PADDING_DOUBLINGS);
    double[] spectrum = Arrays.copyOf(speeds, length);
    new DoubleFFT_1D(length).realForward(spectrum);
    // Speeds are never negative, so no bin is larger than the first.
    double[] magnitudes =
        new double[Math.min(length / 2, (int) (CUT_OFF_HZ * length / rateHz) + 1)];
    Arrays.setAll(
        magnitudes,
        bin ->
            (bin == 0 ? spectrum[0] : Plane.length(spectrum[2 * bin], spectrum[2 * bin + 1]))
                / spectrum[0]);
    int last = magnitudes.length - 1;
    while (last > 0 && !(magnitudes[last] >= THRESHOLD)) {
      last--;
    }
    double arc = 0;
    for (int bin = 1; bin <= last; bin++) {
      arc += Plane.length(1.0 / last, magnitudes[bin] - magnitudes[bin - 1]);
    }
    return last == 0 ? Double.NaN : -arc;
  }
}
