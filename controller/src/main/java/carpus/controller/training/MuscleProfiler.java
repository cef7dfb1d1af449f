package carpus.controller.training;

import carpus.controller.decoder.MuscleProfile;
import carpus.controller.decoder.MuscleProfile.Antagonists;
import carpus.controller.decoder.MuscleProfile.Muscle;
import carpus.controller.feature.Features;
import carpus.controller.signal.Statistics;
import carpus.hal.Axes;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Learns what rest and work look like, to set the rest gate. */
final class MuscleProfiler {
  /** Three standard deviations, in median absolute deviations, which transitions do not inflate. */
  private static final double REST_SPREAD_MADS = 3 * 1.4826;

  /** Shares of a light effort's activity. Rest shifts from hour to hour, so it gets room. */
  private static final double CLOSED_SHARE = 0.3;

  private static final double OPEN_SHARE = 0.6;
  private static final double MIN_GATE_WIDTH = 0.1;

  /** A burst has three times the RMS of the hardest effort in training, and ten times rest's. */
  private static final double BURST_ABOVE_WORK = StrictMath.log(3);

  private static final double BURST_ABOVE_REST = StrictMath.log(10);

  private MuscleProfiler() {}

  static MuscleProfile fit(Features levels, Holds holds) {
    double[] restLevels = ExampleColumns.reduce(holds.rest(), Example::levels, Statistics::median);
    double restSpread =
        REST_SPREAD_MADS * Statistics.median(activities(holds.rest(), restLevels).map(Math::abs));
    double lightEffort = Statistics.percentile(activities(holds.work(), restLevels), 25);
    double hardEffort = Statistics.percentile(activities(holds.work(), restLevels), 99);
    double closed = Math.max(restSpread, CLOSED_SHARE * lightEffort);
    double open = Math.max(closed + MIN_GATE_WIDTH, OPEN_SHARE * lightEffort);
    double burst = Math.max(hardEffort + BURST_ABOVE_WORK, BURST_ABOVE_REST);
    return new MuscleProfile(
        levels, restLevels, closed, open, burst, antagonists(holds, restLevels));
  }

  private static DoubleStream activities(List<Example> examples, double[] restLevels) {
    return examples.stream()
        .mapToDouble(example -> MuscleProfile.activity(example.levels(), restLevels));
  }

  private static @Nullable Antagonists antagonists(Holds holds, double[] restLevels) {
    int axis = Axes.find(holds.axes(), Axes.FLEXION);
    if (axis < 0) {
      return null;
    }
    List<Example> flexing =
        holds.work().stream().filter(example -> holds.share(example, axis) > 0.5).toList();
    List<Example> extending =
        holds.work().stream().filter(example -> holds.share(example, axis) < -0.5).toList();
    if (flexing.isEmpty() || extending.isEmpty()) {
      return null;
    }
    double[] inFlexion = ExampleColumns.reduce(flexing, Example::levels, Statistics::median);
    double[] inExtension = ExampleColumns.reduce(extending, Example::levels, Statistics::median);
    Muscle flexor = mostSpecific(inFlexion, inExtension);
    Muscle extensor = mostSpecific(inExtension, inFlexion);
    boolean bothWork =
        Stream.of(flexor, extensor)
            .allMatch(muscle -> muscle.workLevel() > restLevels[muscle.channel()] + MIN_GATE_WIDTH);
    return bothWork && flexor.channel() != extensor.channel()
        ? new Antagonists(flexor, extensor)
        : null;
  }

  private static Muscle mostSpecific(double[] ownWay, double[] otherWay) {
    int channel =
        IntStream.range(0, ownWay.length)
            .boxed()
            .max(Comparator.comparingDouble(c -> ownWay[c] - otherWay[c]))
            .orElseThrow();
    return new Muscle(channel, ownWay[channel]);
  }
}
