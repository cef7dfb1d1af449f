package carpus.controller.signal;

import java.util.List;

/** The same chain of sections run on every channel, in transposed direct form II. */
public sealed interface FilterCascade permits NarrowCascade, WideCascade {
  /** Both kinds give the same bits. Vector loops repay their set-up only on many channels. */
  static FilterCascade of(List<Biquad> sections, int channelCount) {
    return channelCount < 48
            && !sections.isEmpty()
            && sections.stream().allMatch(section -> section.b0() == section.b2())
        ? new NarrowCascade(sections, channelCount)
        : new WideCascade(sections, channelCount);
  }

  /** Filters one sample of each channel. The two arrays may be the same. */
  void filter(double[] frame, double[] filtered);

  /** The same for a block of frames, in order. */
  default void filter(double[][] frames, double[][] filtered) {
    for (int row = 0; row < frames.length; row++) {
      filter(frames[row], filtered[row]);
    }
  }

  void reset();
}
