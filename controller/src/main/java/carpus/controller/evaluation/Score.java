package carpus.controller.evaluation;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A decoder's accuracy, by the measures in docs/methods.md. One is absent where the labels give it
 * no meaning, as an r² where they never vary.
 *
 * @param r2 one less the squared error over the labels' variance, pooled over axes
 * @param r2Centred the same with the error's variance, which forgives a constant offset
 * @param restDrift in the axes' unit
 */
public record Score(
    @Nullable Double r2,
    @JsonProperty("r2_centred") @Nullable Double r2Centred,
    @Nullable Double fidelity,
    @Nullable Double lagMs,
    @Nullable Double restDrift,
    long decisions,
    List<Axis> axes) {
  /** The same for one axis. The root-mean-square error is in that axis's unit. */
  public record Axis(
      String axis,
      @Nullable Double r2,
      @JsonProperty("r2_centred") @Nullable Double r2Centred,
      double rmse,
      List<Accuracy> accuracy) {}

  /** The share of decisions whose error is within a threshold, which is in the axis's unit. */
  public record Accuracy(double threshold, double share) {}
}
