package carpus.controller.signal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cascade for few channels. Three at a time go through all the sections without leaving the
 * registers: one alone would keep the processor waiting for each section's result. Each section
 * must have its zeros on the unit circle, as notches and Butterworth filters do, so that b2 is b0.
 */
final class NarrowCascade implements FilterCascade {
  private static final int LANES = 3;

  /** The head of each three channels' chain; null if there are no sections. */
  private final @Nullable Section[] chains;

  NarrowCascade(List<Biquad> sections, int channelCount) {
    chains = new Section[(channelCount + LANES - 1) / LANES];
    for (int group = 0; group < chains.length; group++) {
      for (int s = sections.size() - 1; s >= 0; s--) {
        chains[group] = new Section(sections.get(s), chains[group]);
      }
    }
  }

  @Override
  public void filter(double[] frame, double[] filtered) {
    int last = frame.length - 1;
    for (int group = 0; group < chains.length; group++) {
      // Spare lanes repeat the last channel, and so store the same result.
      int first = group * LANES;
      int second = Math.min(first + 1, last);
      int third = Math.min(first + 2, last);
      double x = frame[first];
      double y = frame[second];
      double z = frame[third];
      for (Section s = chains[group]; s != null; s = s.next) {
        double inX = s.b0 * x;
        double inY = s.b0 * y;
        double inZ = s.b0 * z;
        double outX = inX + s.x1;
        double outY = inY + s.y1;
        double outZ = inZ + s.z1;
        s.x1 = s.b1 * x - s.a1 * outX + s.x2;
        s.y1 = s.b1 * y - s.a1 * outY + s.y2;
        s.z1 = s.b1 * z - s.a1 * outZ + s.z2;
        s.x2 = inX - s.a2 * outX;
        s.y2 = inY - s.a2 * outY;
        s.z2 = inZ - s.a2 * outZ;
        x = outX;
        y = outY;
        z = outZ;
      }
      filtered[first] = x;
      filtered[second] = y;
      filtered[third] = z;
    }
  }

  @Override
  public void reset() {
    for (Section head : chains) {
      for (Section s = head; s != null; s = s.next) {
        s.x1 = s.x2 = s.y1 = s.y2 = s.z1 = s.z2 = 0;
      }
    }
  }

  /** Coefficients, and two delays for each of the lanes x, y and z. */
  private static final class Section {
    final double b0;
    final double b1;

    final double a1;
    final double a2;
    final @Nullable Section next;
    double x1;
    double x2;
    double y1;
    double y2;
    double z1;
    double z2;

    Section(Biquad design, @Nullable Section next) {
      b0 = design.b0();
      b1 = design.b1();

      a1 = design.a1();
      a2 = design.a2();
      this.next = next;
    }
  }
}
