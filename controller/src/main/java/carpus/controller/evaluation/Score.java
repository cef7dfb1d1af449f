package carpus.controller.evaluation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A decoder's accuracy. An r² is absent where the labels never vary.
 *
 * @param r2 one less the squared error over the labels' variance, pooled over axes
 */
public record Score(@Nullable Double r2, long decisions, List<Axis> axes) {
  /** The same for one axis. The root-mean-square error is in that axis's unit. */
  public record Axis(String axis, @Nullable Double r2, double rmse) {}
}
