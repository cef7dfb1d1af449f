package carpus.controller.signal;

import java.util.Arrays;
import java.util.List;

/**
 * A cascade for few channels. Three channels at a time take a block through two sections at a time,
 * with the delays in registers: fewer would keep the processor waiting for each result. Each
 * section must have its zeros on the unit circle, as notches and Butterworth filters do, so that b2
 * is b0.
 */
final class NarrowCascade implements FilterCascade {
  private static final int LANES = 3;

  /** For each three channels, their pairs of sections in order. */
  private final Pair[][] groups;

  private final double[][] loneFrame = new double[1][];
  private final double[][] loneFiltered = new double[1][];

  /** Needs at least one section. */
  NarrowCascade(List<Biquad> sections, int channelCount) {
    groups = new Pair[(channelCount + LANES - 1) / LANES][(sections.size() + 1) / 2];
    for (int group = 0; group < groups.length; group++) {
      int channel = group * LANES;
      Arrays.setAll(groups[group], pair -> new Pair(sections, 2 * pair, channel, channelCount));
    }
  }

  @Override
  public void filter(double[] frame, double[] filtered) {
    loneFrame[0] = frame;
    loneFiltered[0] = filtered;
    filter(loneFrame, loneFiltered);
  }

  @Override
  public void filter(double[][] frames, double[][] filtered) {
    for (Pair[] pairs : groups) {
      for (int pair = 0; pair < pairs.length; pair++) {
        pairs[pair].filter(pair == 0 ? frames : filtered, filtered);
      }
    }
  }

  @Override
  public void reset() {
    for (Pair[] pairs : groups) {
      for (Pair pair : pairs) {
        pair.early.reset();
        pair.late.reset();
      }
    }
  }

  /** Two sections for the channels x, y and z. */
  private static final class Pair {
    private final Section early;
    private final Section late;

    /** The last of an odd number of sections runs twice, and the second result is dropped. */
    private final boolean odd;

    private final int channelX;
    private final int channelY;
    private final int channelZ;

    Pair(List<Biquad> sections, int first, int channel, int channelCount) {
      odd = first == sections.size() - 1;
      early = new Section(sections.get(first));
      late = new Section(sections.get(odd ? first : first + 1));
      // Spare lanes repeat the last channel, and so store the same result.
      channelX = channel;
      channelY = Math.min(channel + 1, channelCount - 1);
      channelZ = Math.min(channel + 2, channelCount - 1);
    }

    /** The early section's delays are named x1 to z2, and the late one's x3 to z4. */
    void filter(double[][] frames, double[][] filtered) {
      Section e = early;
      Section l = late;
      double x1 = e.x1;
      double x2 = e.x2;
      double y1 = e.y1;
      double y2 = e.y2;
      double z1 = e.z1;
      double z2 = e.z2;
      double x3 = l.x1;
      double x4 = l.x2;
      double y3 = l.y1;
      double y4 = l.y2;
      double z3 = l.z1;
      double z4 = l.z2;
      for (int row = 0; row < frames.length; row++) {
        double x = frames[row][channelX];
        double y = frames[row][channelY];
        double z = frames[row][channelZ];
        double midX = e.b0 * x + x1;
        double midY = e.b0 * y + y1;
        double midZ = e.b0 * z + z1;
        x1 = e.b1 * x - e.a1 * midX + x2;
        y1 = e.b1 * y - e.a1 * midY + y2;
        z1 = e.b1 * z - e.a1 * midZ + z2;
        x2 = e.b0 * x - e.a2 * midX;
        y2 = e.b0 * y - e.a2 * midY;
        z2 = e.b0 * z - e.a2 * midZ;
        double outX = l.b0 * midX + x3;
        double outY = l.b0 * midY + y3;
        double outZ = l.b0 * midZ + z3;
        x3 = l.b1 * midX - l.a1 * outX + x4;
        y3 = l.b1 * midY - l.a1 * outY + y4;
        z3 = l.b1 * midZ - l.a1 * outZ + z4;
        x4 = l.b0 * midX - l.a2 * outX;
        y4 = l.b0 * midY - l.a2 * outY;
        z4 = l.b0 * midZ - l.a2 * outZ;
        double[] out = filtered[row];
        out[channelX] = odd ? midX : outX;
        out[channelY] = odd ? midY : outY;
        out[channelZ] = odd ? midZ : outZ;
      }
      e.keep(x1, x2, y1, y2, z1, z2);
      l.keep(x3, x4, y3, y4, z3, z4);
    }
  }

  /** Coefficients, and two delays for each of the lanes x, y and z. */
  private static final class Section {
    final double b0;
    final double b1;
    final double a1;
    final double a2;
    double x1;
    double x2;
    double y1;
    double y2;
    double z1;
    double z2;

    Section(Biquad design) {
      b0 = design.b0();
      b1 = design.b1();
      a1 = design.a1();
      a2 = design.a2();
    }

    void keep(double x1, double x2, double y1, double y2, double z1, double z2) {
      this.x1 = x1;
      this.x2 = x2;
      this.y1 = y1;
      this.y2 = y2;
      this.z1 = z1;
      this.z2 = z2;
    }

    void reset() {
      keep(0, 0, 0, 0, 0, 0);
    }
  }
}
