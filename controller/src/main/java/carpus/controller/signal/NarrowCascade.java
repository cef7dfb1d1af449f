package carpus.controller.signal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
        pair.reset();
      }
    }
  }

  /** Two sections for the channels x, y and z. */
  private static final class Pair {
    private final Section early;

    /** The last of an odd number of sections has no partner. */
    private final @Nullable Section late;

    private final int channelX;
    private final int channelY;
    private final int channelZ;

    Pair(List<Biquad> sections, int first, int channel, int channelCount) {
      early = new Section(sections.get(first));
      late = first + 1 < sections.size() ? new Section(sections.get(first + 1)) : null;
      // Spare lanes repeat the last channel, and so store the same result.
      channelX = channel;
      channelY = Math.min(channel + 1, channelCount - 1);
      channelZ = Math.min(channel + 2, channelCount - 1);
    }

    /** The early section's delays are named x1 to z2, and the late one's x3 to z4. */
    void filter(double[][] frames, double[][] filtered) {
      if (late == null) {
        filterAlone(early, frames, filtered);
        return;
      }
      double x1 = early.x1;
      double x2 = early.x2;
      double y1 = early.y1;
      double y2 = early.y2;
      double z1 = early.z1;
      double z2 = early.z2;
      double x3 = late.x1;
      double x4 = late.x2;
      double y3 = late.y1;
      double y4 = late.y2;
      double z3 = late.z1;
      double z4 = late.z2;
      for (int row = 0; row < frames.length; row++) {
        double x = frames[row][channelX];
        double y = frames[row][channelY];
        double z = frames[row][channelZ];
        double midX = early.b0 * x + x1;
        double midY = early.b0 * y + y1;
        double midZ = early.b0 * z + z1;
        x1 = early.b1 * x - early.a1 * midX + x2;
        y1 = early.b1 * y - early.a1 * midY + y2;
        z1 = early.b1 * z - early.a1 * midZ + z2;
        x2 = early.b0 * x - early.a2 * midX;
        y2 = early.b0 * y - early.a2 * midY;
        z2 = early.b0 * z - early.a2 * midZ;
        double outX = late.b0 * midX + x3;
        double outY = late.b0 * midY + y3;
        double outZ = late.b0 * midZ + z3;
        x3 = late.b1 * midX - late.a1 * outX + x4;
        y3 = late.b1 * midY - late.a1 * outY + y4;
        z3 = late.b1 * midZ - late.a1 * outZ + z4;
        x4 = late.b0 * midX - late.a2 * outX;
        y4 = late.b0 * midY - late.a2 * outY;
        z4 = late.b0 * midZ - late.a2 * outZ;
        double[] out = filtered[row];
        out[channelX] = outX;
        out[channelY] = outY;
        out[channelZ] = outZ;
      }
      early.keep(x1, x2, y1, y2, z1, z2);
      late.keep(x3, x4, y3, y4, z3, z4);
    }

    void reset() {
      early.reset();
      if (late != null) {
        late.reset();
      }
    }

    private void filterAlone(Section s, double[][] frames, double[][] filtered) {
      for (int row = 0; row < frames.length; row++) {
        double x = frames[row][channelX];
        double y = frames[row][channelY];
        double z = frames[row][channelZ];
        double outX = s.b0 * x + s.x1;
        double outY = s.b0 * y + s.y1;
        double outZ = s.b0 * z + s.z1;
        s.keep(
            s.b1 * x - s.a1 * outX + s.x2,
            s.b0 * x - s.a2 * outX,
            s.b1 * y - s.a1 * outY + s.y2,
            s.b0 * y - s.a2 * outY,
            s.b1 * z - s.a1 * outZ + s.z2,
            s.b0 * z - s.a2 * outZ);
        filtered[row][channelX] = outX;
        filtered[row][channelY] = outY;
        filtered[row][channelZ] = outZ;
      }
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
