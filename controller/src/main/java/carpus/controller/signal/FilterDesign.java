package carpus.controller.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import uk.me.berndporr.iirj.Butterworth;

/** Designs filters. A model stores the results, so a later design never changes an old model. */
public final class FilterDesign {
  private static final double NOTCH_WIDTH_HZ = 2;
  private static final double HIGHEST_NOTCH_HZ = 500;

  private FilterDesign() {}

  /** A Butterworth band-pass, or a high-pass if the band reaches the Nyquist frequency. */
  public static List<Biquad> band(int order, double lowHz, double highHz, double rateHz) {
    var design = new Butterworth();
    if (highHz >= rateHz / 2) {
      design.highPass(order, rateHz, lowHz);
    } else {
      design.bandPass(order, rateHz, (lowHz + highHz) / 2, highHz - lowHz);
    }
    return IntStream.range(0, design.getNumBiquads())
        .mapToObj(design::getBiquad)
        .map(s -> new Biquad(s.getB0(), s.getB1(), s.getB2(), s.getA1(), s.getA2()))
        .toList();
  }

  /** A notch at each harmonic of the mains in the EMG band. */
  public static List<Biquad> mainsComb(Mains mains, double rateHz) {
    List<Biquad> comb = new ArrayList<>();
    double topHz = Math.min(HIGHEST_NOTCH_HZ, rateHz / 2 - NOTCH_WIDTH_HZ);
    for (int hertz = mains.hertz(); hertz > 0 && hertz < topHz; hertz += mains.hertz()) {
      comb.add(notch(hertz, rateHz));
    }
    return comb;
  }

  /** iirj's band-stop is set by its edges, which would leave the null beside the harmonic. */
  private static Biquad notch(double hertz, double rateHz) {
    double gain = 1 / (1 + StrictMath.tan(Math.PI * NOTCH_WIDTH_HZ / rateHz));
    double middle = -2 * gain * StrictMath.cos(2 * Math.PI * hertz / rateHz);
    return new Biquad(gain, middle, gain, middle, 2 * gain - 1);
  }
}
