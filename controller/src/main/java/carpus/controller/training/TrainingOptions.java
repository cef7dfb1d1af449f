package carpus.controller.training;

import carpus.controller.decoder.Origin;
import carpus.controller.signal.Mains;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The choices in training.
 *
 * @param mains absent to detect it
 * @param channels the numbers of the channels to use; empty for all
 * @param notices told of each thing that training decided or worked around
 * @param commonMean false to leave it in, where the method would take it away
 */
public record TrainingOptions(
    Method method,
    @Nullable Mains mains,
    List<Integer> channels,
    Origin origin,
    Consumer<String> notices,
    boolean commonMean) {

  /** With the common mean as the method's paper has it. */
  public TrainingOptions(
      Method method,
      @Nullable Mains mains,
      List<Integer> channels,
      Origin origin,
      Consumer<String> notices) {
    this(method, mains, channels, origin, notices, true);
  }

  /** Every channel, with the mains detected and no notices. */
  public static TrainingOptions of(Method method) {
    return new TrainingOptions(method, null, List.of(), Origin.UNSTATED, notice -> {});
  }

  public TrainingOptions telling(Consumer<String> others) {
    return new TrainingOptions(method, mains, channels, origin, others, commonMean);
  }
}
