package carpus.controller.training;

import carpus.controller.decoder.LinearRegressor;
import carpus.controller.signal.Statistics;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** Least squares with a bias, by QR: bands are so alike that the normal equations lose digits. */
final class LeastSquares {
  private LeastSquares() {}

  /**
   * Minimises the mean squared error plus {@code pull} times the squared distance from a prior.
   *
   * @param units the size of each feature, by which its weight's distance is measured
   */
  static LinearRegressor fit(
      List<Example> examples, double[][] priorWeights, double pull, double[] units) {
    int rows = examples.size();
    int axisCount = priorWeights.length;
    int featureCount = priorWeights[0].length;
    double[] featureMeans = ExampleColumns.reduce(examples, Example::features, Statistics::mean);
    double[] labelMeans = ExampleColumns.reduce(examples, Example::labels, Statistics::mean);

    var design = new DMatrixRMaj(rows + featureCount, featureCount);
    var wanted = new DMatrixRMaj(rows + featureCount, axisCount);
    for (int row = 0; row < rows; row++) {
      setCentred(design, row, examples.get(row).features(), featureMeans);
      setCentred(wanted, row, examples.get(row).labels(), labelMeans);
    }
    for (int f = 0; f < featureCount; f++) {
      double priorScale = Math.sqrt(pull * rows) * units[f];
      design.set(rows + f, f, priorScale);
      for (int axis = 0; axis < axisCount; axis++) {
        wanted.set(rows + f, axis, priorScale * priorWeights[axis][f]);
      }
    }

    LinearSolverDense<DMatrixRMaj> solver =
        LinearSolverFactory_DDRM.qr(design.numRows, featureCount);
    if (!solver.setA(design)) {
      throw new IllegalStateException("QR failed although the prior gives full rank");
    }
    var solution = new DMatrixRMaj(featureCount, axisCount);
    solver.solve(wanted, solution);

    double[][] weights = new double[axisCount][featureCount];
    double[] bias = labelMeans;
    for (int axis = 0; axis < axisCount; axis++) {
      for (int f = 0; f < featureCount; f++) {
        weights[axis][f] = solution.get(f, axis);
        bias[axis] -= weights[axis][f] * featureMeans[f];
      }
    }
    return ExampleColumns.clampedTo(examples, weights, bias);
  }

  private static void setCentred(DMatrixRMaj matrix, int row, double[] values, double[] means) {
    for (int column = 0; column < values.length; column++) {
      matrix.set(row, column, values[column] - means[column]);
    }
  }
}
