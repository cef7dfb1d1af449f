package carpus.controller.signal;

import java.util.Arrays;
import java.util.List;

/**
 * A cascade for many channels, whose inner loops run across them. Short loops over whole arrays
 * under one index are the shape that the JIT turns into vector instructions.
 */
final class WideCascade implements FilterCascade {
  private final Biquad[] sections;
  private final double[][] firstDelays;
  private final double[][] secondDelays;

  WideCascade(List<Biquad> sections, int channelCount) {
    this.sections = sections.toArray(Biquad[]::new);
    firstDelays = new double[sections.size()][channelCount];
    secondDelays = new double[sections.size()][channelCount];
  }

  @Override
  public void filter(double[] frame, double[] filtered) {
    if (frame != filtered) {
      System.arraycopy(frame, 0, filtered, 0, frame.length);
    }
    for (int s = 0; s < sections.length; s++) {
      filter(sections[s], filtered, firstDelays[s], secondDelays[s]);
    }
  }

  @Override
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
