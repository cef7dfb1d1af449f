package carpus.hal.recordings;

import carpus.hal.Words;
import carpus.hal.recordings.signals.Channel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a recording's numbers show to be wrong with it. */
final class Soundness {
  private static final int FEWEST_SAMPLES = 100;
  private static final int NAMED_CHANNELS = 8;

  /** Noise meets its own extreme once or twice. A pile of samples there is an amplifier's limit. */
  private static final int PILE_SAMPLES = 10;

  private static final double PILE_SHARE = 0.001;

  private Soundness() {}

  static List<String> warnings(List<Tally> tallies) {
    List<String> warnings = new ArrayList<>();
    Optional<String> envelopes = envelopes(tallies);
    envelopes.ifPresent(warnings::add);
    List<Tally> clipped =
        tallies.stream()
            .filter(tally -> reachesFullScale(tally) || (envelopes.isEmpty() && pilesUp(tally)))
            .toList();
    if (!clipped.isEmpty()) {
      warnings.add(
          labels(clipped)
              + (clipped.size() == 1 ? " is" : " are")
              + " clipped, with up to "
              + clipped.stream().mapToLong(Tally::countAtExtreme).max().orElseThrow()
              + " samples at one limit. Record with a lower gain, or leave a channel out with"
              + " --emg-columns.");
    }
    double endS = tallies.stream().mapToDouble(Tally::endS).max().orElse(0);
    for (Tally tally : tallies) {
      if (tally.channel().kind() == Channel.Kind.ANGLE
          && tally.count() > 0
          && endS - tally.lastSampleS() > 1 + 2 / tally.rateHz()) {
        warnings.add(
            labels(List.of(tally))
                + " stops at "
                + Words.number(tally.lastSampleS())
                + " s of "
                + Words.number(endS)
                + " s. If it is a slower channel packed at the top of its column, give --time none"
                + " and --rate HZ.");
      }
    }
    return warnings;
  }

  /** The finding, if most of the EMG channels that vary look rectified or smoothed. */
  static Optional<String> envelopes(List<Tally> tallies) {
    List<Tally> emg = tallies.stream().filter(Soundness::isLiveEmg).toList();
    List<Tally> envelopes = emg.stream().filter(Soundness::isEnvelope).toList();
    if (2 * envelopes.size() <= emg.size()) {
      return Optional.empty();
    }
    return Optional.of(
        "the EMG in "
            + labels(envelopes)
            + " looks like an envelope, not raw EMG: it rises from near zero and never swings"
            + " below. Decoders measure the power in frequency bands, which rectifying and"
            + " smoothing destroy. Export the raw signal.");
  }

  /**
   * Raw EMG on an offset is positive too, but its offset is large and it swings evenly and fast.
   */
  private static boolean isEnvelope(Tally tally) {
    boolean leans = tally.skewness() > 0.5;
    boolean isSmooth = tally.smoothness() > 0.95;
    double swing = tally.deviation() / tally.mean();
    return tally.min() >= -0.05 * tally.max()
        && (swing > 0.25 ? leans || isSmooth : swing > 0.1 && leans && isSmooth);
  }

  private static boolean reachesFullScale(Tally tally) {
    return tally.channel().kind() != Channel.Kind.CUE
        && Math.max(-tally.min(), tally.max()) >= tally.channel().fullScale() * (1 - 1e-9)
        && Math.max(-tally.min(), tally.max()) < tally.channel().fullScale() * 1.03;
  }

  private static boolean pilesUp(Tally tally) {
    return isLiveEmg(tally)
        && tally.countAtExtreme() >= Math.max(PILE_SAMPLES, PILE_SHARE * tally.count());
  }

  private static boolean isLiveEmg(Tally tally) {
    return tally.channel().kind() == Channel.Kind.EMG
        && tally.count() >= FEWEST_SAMPLES
        && tally.max() > tally.min();
  }

  private static String labels(List<Tally> tallies) {
    return tallies.stream()
            .limit(NAMED_CHANNELS)
            .map(tally -> Words.quote(tally.channel().label()))
            .collect(Collectors.joining(", "))
        + (tallies.size() > NAMED_CHANNELS
            ? " and " + (tallies.size() - NAMED_CHANNELS) + " more"
            : "");
  }
}
