package carpus.controller.signal;

import java.util.List;

/** The same chain of sections run on every channel, in transposed direct form II. */
public sealed interface FilterCascade permits NarrowCascade, WideCascade {
  /** Both kinds give the same bits. Vector loops repay their set-up only on many channels. */
  static FilterCascade of(List<Biquad> sections, int channelCount) {
    return channelCount < 48
        ? new NarrowCascade(sections, channelCount)
        : new WideCascade(sections, channelCount);
  }

  /** Filters one sample of each channel. The two arrays may be the same. */
  void filter(double[] frame, double[] filtered);

  void reset();
}
