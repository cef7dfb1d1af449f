package carpus.therapy.calibration;

import carpus.controller.decoder.Model;
import carpus.controller.decoder.Origin.LabelSource;
import carpus.controller.intent.IntentEstimator;
import carpus.controller.intent.IntentTuning;
import carpus.controller.range.Share;
import carpus.controller.range.WristRange;
import carpus.controller.signal.Statistics;
import carpus.controller.tick.Tick;
import carpus.hal.EmgFormat;
import carpus.hal.Plane;
import carpus.hal.Pose;
import carpus.therapy.assist.EffortDetector;
import carpus.therapy.calibration.Verdict.Recommendation;
import carpus.therapy.setup.Prompt;
import carpus.therapy.setup.Take;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Plays held-out passes through the very shaping that a session uses, and gives the verdict. */
final class Examiner {
  private static final double SETTLED_S = 1.5;
  private static final double STILL_DEG = 2;
  private static final double MIN_STRENGTH = 0.5;
  private static final double MAX_ERROR_DEG = 30;
  private static final int MIN_GOOD_DIRECTIONS = 10;
  private static final double MIN_STILL_SHARE = 0.8;
  private static final double MIN_EFFORTS_SHARE = 0.75;

  private final WristRange range;
  private final IntentTuning tuning;
  private final EmgFormat format;
  private final List<Hold> holds = new ArrayList<>();
  private int restTicks;
  private int stillTicks;

  private record Hold(int direction, double strength, double errorDeg, boolean effortSeen) {}

  Examiner(WristRange range, IntentTuning tuning, EmgFormat format) {
    this.range = range;
    this.tuning = tuning;
    this.format = format;
  }

  void examine(Model model, List<Take> pass) {
    var estimator = new IntentEstimator(model, format, range, tuning);
    for (Take take : pass) {
      List<Pose> intents = new ArrayList<>();
      DoubleStream.Builder efforts = DoubleStream.builder();
      for (int tick = 0; tick < take.moments().size(); tick++) {
        take.moments().get(tick).emg().forEach(estimator::push);
        estimator.step();
        if (tick >= Tick.count(SETTLED_S)) {
          intents.add(estimator.pose().toPose());
          efforts.add(estimator.effort());
        }
      }
      if (take.prompt().direction() == 0) {
        restTicks += intents.size();
        stillTicks += (int) intents.stream().filter(this::isAtRest).count();
      } else {
        holds.add(hold(take.prompt(), Take.middle(intents), Statistics.median(efforts.build())));
      }
    }
  }

  Verdict verdict(LabelSource labels, @Nullable Double r2) {
    List<Verdict.Direction> directions =
        holds.stream().map(Hold::direction).distinct().sorted().map(this::judge).toList();
    double stillAtRest = (double) stillTicks / restTicks;
    double effortsSeen = (double) holds.stream().filter(Hold::effortSeen).count() / holds.size();
    return new Verdict(
        recommend(directions, stillAtRest, effortsSeen),
        labels,
        r2,
        stillAtRest,
        effortsSeen,
        directions);
  }

  private static Recommendation recommend(
      List<Verdict.Direction> directions, double stillAtRest, double effortsSeen) {
    if (stillAtRest < MIN_STILL_SHARE) {
      return Recommendation.PASSIVE;
    }
    if (directions.stream().filter(Verdict.Direction::good).count() >= MIN_GOOD_DIRECTIONS) {
      return Recommendation.TWO_AXES;
    }
    // With one axis, what strays toward deviation is dropped, so only strength counts.
    if (directions.stream()
        .filter(result -> result.direction() == 1 || result.direction() == 7)
        .allMatch(result -> result.strength() >= MIN_STRENGTH)) {
      return Recommendation.ONE_AXIS;
    }
    return effortsSeen >= MIN_EFFORTS_SHARE ? Recommendation.TRIGGERED : Recommendation.PASSIVE;
  }

  private Verdict.Direction judge(int direction) {
    List<Hold> own = holds.stream().filter(hold -> hold.direction() == direction).toList();
    double strength = Statistics.mean(own.stream().mapToDouble(Hold::strength));
    double errorDeg = Statistics.mean(own.stream().mapToDouble(Hold::errorDeg));
    return new Verdict.Direction(
        direction,
        strength >= MIN_STRENGTH && errorDeg <= MAX_ERROR_DEG,
        strength,
        Statistics.orAbsent(errorDeg));
  }

  private Hold hold(Prompt prompt, Pose intent, double effort) {
    Share asked = range.shareOf(prompt.target());
    Share given = range.shareOf(intent);
    double errorDeg =
        Math.toDegrees(StrictMath.acos(Plane.clamp(given.along(asked) / given.length(), -1, 1)));
    return new Hold(
        prompt.direction(),
        given.along(asked) / asked.length(),
        errorDeg,
        effort >= EffortDetector.WORKING);
  }

  private boolean isAtRest(Pose intent) {
    return Plane.length(
            intent.flexionDeg() - range.rest().flexionDeg(),
            intent.deviationDeg() - range.rest().deviationDeg())
        <= STILL_DEG;
  }
}
