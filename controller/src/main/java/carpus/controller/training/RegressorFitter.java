package carpus.controller.training;

import carpus.controller.decoder.LinearRegressor;
import carpus.controller.decoder.Regressor;
import carpus.controller.feature.AdaptiveBands;
import carpus.controller.feature.Features;
import carpus.controller.feature.LogBandRms;
import carpus.hal.Axes;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fits a method's last stage. */
record RegressorFitter(Method method, Features features, List<String> axes, int channelCount) {
  /** Too small to change a well-posed fit, yet it settles channels that repeat one another. */
  private static final double RIDGE = 1e-8;

  /** The old weights count like this much variance of evidence in each feature. */
  private static final double REFIT_PULL = 0.03;

  /** {@code holds} says where rest is, and least squares is pulled toward any {@code previous}. */
  Regressor fit(List<Example> examples, Holds holds, @Nullable LinearRegressor previous) {
    if (features instanceof AdaptiveBands adaptive) {
      var efforts = new Efforts(holds.rowsOf(examples));
      return axes.stream().allMatch(Axes::isCue)
          ? SteeringFitter.fit(efforts)
          : KernelFitter.fit(
              examples,
              SteeringFitter.variedAngles(efforts, holds.restLabels(), examples.size()),
              adaptive.emphasis(channelCount));
    }
    return switch (method) {
      case MLP -> NetworkFitter.fit(examples, axes.size());
      case TEAGER -> ContractionBasis.fit(examples, axes);
      default -> leastSquares(examples, previous);
    };
  }

  private LinearRegressor leastSquares(List<Example> examples, @Nullable LinearRegressor previous) {
    double[] units = units(examples);
    return previous == null
        ? LeastSquares.fit(examples, new double[axes.size()][units.length], RIDGE, units)
        : LeastSquares.fit(examples, previous.weights(), REFIT_PULL, units);
  }

  /** A log RMS has no unit. Other features have the amplifier's, which must not sway the fit. */
  private double[] units(List<Example> examples) {
    return Arrays.stream(ExampleColumns.spreads(examples))
        .map(spread -> features instanceof LogBandRms || spread == 0 ? 1 : spread)
        .toArray();
  }
}
