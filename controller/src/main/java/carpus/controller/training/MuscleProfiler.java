package carpus.controller.training;

import carpus.controller.decoder.MuscleProfile;
import carpus.controller.decoder.MuscleProfile.Antagonists;
import carpus.controller.decoder.MuscleProfile.Muscle;
import carpus.controller.signal.Statistics;
import carpus.hal.Axes;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Learns what rest and work look like, whatever the decoding method. */
final class MuscleProfiler {
  /** A muscle that works raises its channel by at least this much. */
  private static final double LEAST_RISE = 0.1;

  /** A burst has three times the RMS of the hardest effort in training, and ten times rest's. */
  private static final double BURST_ABOVE_WORK = StrictMath.log(3);

  private static final double BURST_ABOVE_REST = StrictMath.log(10);

  private MuscleProfiler() {}

  /**
   * Fits the profile.
   *
   * @param holds today's examples
   * @param efforts those and the remembered ones
   * @param earlier absent unless this is a refit
   */
  static MuscleProfile fit(
      Sensing senses, Holds holds, Efforts efforts, @Nullable MuscleProfile earlier) {
    double[] restLevels = ExampleColumns.reduce(holds.rest(), Example::levels, Statistics::median);
    double hardEffort = Statistics.percentile(activities(holds.work(), restLevels), 99);
    return new MuscleProfile(
        senses.levels(),
        restLevels,
        Math.max(hardEffort + BURST_ABOVE_WORK, BURST_ABOVE_REST),
        antagonists(holds, restLevels),
        senses.sensed(),
        senses.cleaning(),
        GateFitter.fit(senses.patterns(), efforts),
        SignLimitFitter.fit(
            senses.signs(),
            holds,
            Arrays.stream(senses.sensed()).mapToDouble(c -> restLevels[c]).toArray(),
            earlier == null ? null : earlier.signs()));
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
            .allMatch(muscle -> muscle.workLevel() > restLevels[muscle.channel()] + LEAST_RISE);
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
