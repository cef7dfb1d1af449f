package carpus.hal.recordings;

import carpus.hal.Complaint;
import carpus.hal.Formatting;
import carpus.hal.recordings.signals.Channel;
import carpus.hal.recordings.signals.ReadingRemedy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a recording's numbers show to be wrong with it. */
final class SignalQuality {
  private static final int FEWEST_SAMPLES = 100;
  private static final int NAMED_CHANNELS = 8;

  /** Noise meets its own extreme once or twice. A pile of samples there is an amplifier's limit. */
  private static final int PILE_SAMPLES = 10;

  private static final double PILE_SHARE = 0.001;

  private SignalQuality() {}

  static List<Complaint> warnings(List<ChannelStatistics> statistics) {
    List<Complaint> warnings = new ArrayList<>();
    Optional<String> notRaw = notRaw(statistics);
    notRaw.map(Complaint::of).ifPresent(warnings::add);
    List<ChannelStatistics> clipped =
        statistics.stream()
            .filter(stats -> reachesFullScale(stats) || (notRaw.isEmpty() && pilesUp(stats)))
            .toList();
    if (!clipped.isEmpty()) {
      warnings.add(
          Complaint.of(
              labels(clipped)
                  + (clipped.size() == 1 ? " is" : " are")
                  + " clipped, with up to "
                  + clipped.stream()
                      .mapToLong(ChannelStatistics::countAtExtreme)
                      .max()
                      .orElseThrow()
                  + " samples at one limit.",
              ReadingRemedy.LOWER_AMPLIFIER_GAIN));
    }
    double endS = statistics.stream().mapToDouble(ChannelStatistics::endS).max().orElse(0);
    for (ChannelStatistics stats : statistics) {
      if (stats.channel().kind() == Channel.Kind.ANGLE
          && stats.count() > 0
          && endS - stats.lastSampleS() > 1 + 2 / stats.rateHz()) {
        warnings.add(
            Complaint.of(
                labels(List.of(stats))
                    + " stops at "
                    + Formatting.number(stats.lastSampleS())
                    + " s of "
                    + Formatting.number(endS)
                    + " s.",
                ReadingRemedy.IGNORE_TIME_IF_PACKED));
      }
    }
    return warnings;
  }

  /** The finding, if what is taken for raw EMG is something else. */
  static Optional<String> notRaw(List<ChannelStatistics> statistics) {
    List<ChannelStatistics> emg = statistics.stream().filter(SignalQuality::isLiveEmg).toList();
    List<ChannelStatistics> counters =
        emg.stream().filter(stats -> stats.evenness() > 0.9).toList();
    if (!counters.isEmpty()) {
      return Optional.of(
          labels(counters)
              + " rises in equal steps, as a counter or a clock does and EMG does not. Leave it out"
              + " of the EMG.");
    }
    List<ChannelStatistics> repeated =
        emg.stream().filter(stats -> stats.restlessness() < 0.1).toList();
    return envelopes(emg)
        .or(
            () ->
                2 * repeated.size() <= emg.size()
                    ? Optional.empty()
                    : Optional.of(
                        "each value in "
                            + labels(repeated)
                            + " is repeated over several rows, so the rows' rate is not that of the"
                            + " EMG. Export it at the amplifier's own rate."));
  }

  /** The finding, if most of the EMG channels that vary look rectified or smoothed. */
  private static Optional<String> envelopes(List<ChannelStatistics> emg) {
    List<ChannelStatistics> envelopes = emg.stream().filter(SignalQuality::isEnvelope).toList();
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
  private static boolean isEnvelope(ChannelStatistics stats) {
    boolean leans = stats.skewness() > 0.5;
    boolean isSmooth = stats.smoothness() > 0.95;
    double swing = stats.deviation() / stats.mean();
    return stats.min() >= -0.05 * stats.max()
        && (swing > 0.25 ? leans || isSmooth : swing > 0.1 && leans && isSmooth);
  }

  private static boolean reachesFullScale(ChannelStatistics stats) {
    return stats.channel().kind() != Channel.Kind.CUE
        && Math.max(-stats.min(), stats.max()) >= stats.channel().fullScale() * (1 - 1e-9)
        && Math.max(-stats.min(), stats.max()) < stats.channel().fullScale() * 1.03;
  }

  private static boolean pilesUp(ChannelStatistics stats) {
    return isLiveEmg(stats)
        && stats.countAtExtreme() >= Math.max(PILE_SAMPLES, PILE_SHARE * stats.count());
  }

  private static boolean isLiveEmg(ChannelStatistics stats) {
    return stats.channel().kind() == Channel.Kind.EMG
        && stats.count() >= FEWEST_SAMPLES
        && stats.max() > stats.min();
  }

  private static String labels(List<ChannelStatistics> statistics) {
    return statistics.stream()
            .limit(NAMED_CHANNELS)
            .map(stats -> Formatting.quote(stats.channel().label()))
            .collect(Collectors.joining(", "))
        + (statistics.size() > NAMED_CHANNELS
            ? " and " + (statistics.size() - NAMED_CHANNELS) + " more"
            : "");
  }
}
