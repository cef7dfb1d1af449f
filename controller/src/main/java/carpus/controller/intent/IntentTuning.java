package carpus.controller.intent;

import carpus.controller.range.Directions;
import java.util.stream.DoubleStream;

/**
 * The therapist's part in shaping intent.
 *
 * @param deadZone the share of the range about rest in which nothing moves
 * @param gains one for each of the twelve directions, on top of the model's own
 */
public record IntentTuning(double deadZone, double[] gains) {
  public static final IntentTuning DEFAULT =
      new IntentTuning(0.08, DoubleStream.generate(() -> 1).limit(Directions.COUNT).toArray());
}
