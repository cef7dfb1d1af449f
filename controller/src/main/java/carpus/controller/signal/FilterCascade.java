package carpus.controller.signal;

import java.util.Arrays;
import java.util.List;

/**
 * The same chain of sections run on every channel, in transposed direct form II.
 *
 * <p>A filter's samples depend on one another but its channels do not, so the inner loop runs
 * across channels. Each operand is an array of its own under one index: that is the shape which the
 * JIT turns into vector instructions.
 */
public final class FilterCascade {
  private final Biquad[] sections;
  private final double[][] firstDelays;
  private final double[][] secondDelays;

  public FilterCascade(List<Biquad> sections, int channelCount) {
    this.sections = sections.toArray(Biquad[]::new);
    firstDelays = new double[sections.size()][channelCount];
    secondDelays = new double[sections.size()][channelCount];
  }

  /** Replaces one sample of each channel with its filtered value. */
  public void filter(double[] frame) {
    for (int s = 0; s < sections.length; s++) {
      filter(sections[s], frame, firstDelays[s], secondDelays[s]);
    }
  }

  public void reset() {
    for (int s = 0; s < sections.length; s++) {
      Arrays.fill(firstDelays[s], 0);
      Arrays.fill(secondDelays[s], 0);
    }
  }

  private static void filter(Biquad section, double[] frame, double[] first, double[] second) {
    double b0 = section.b0();
    double b1 = section.b1();
    double b2 = section.b2();
    double a1 = section.a1();
    double a2 = section.a2();
    for (int channel = 0; channel < frame.length; channel++) {
      double in = frame[channel];
      double out = b0 * in + first[channel];
      first[channel] = b1 * in - a1 * out + second[channel];
      second[channel] = b2 * in - a2 * out;
      frame[channel] = out;
    }
  }
}
