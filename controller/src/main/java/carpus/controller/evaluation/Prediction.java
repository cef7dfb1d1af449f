package carpus.controller.evaluation;

import carpus.controller.decoder.Regressor;
import carpus.controller.training.Example;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What a decoder gave over one run, beside the labels.
 *
 * @param labels by decision, then by axis, as are the outputs
 */
public record Prediction(double[] timesS, double[][] labels, double[][] outputs) {
  static Prediction of(Regressor regressor, List<Example> run) {
    double[][] outputs = new double[run.size()][run.get(0).labels().length];
    Regressor.Running running = regressor.start();
    for (int i = 0; i < outputs.length; i++) {
      running.predict(run.get(i).features(), outputs[i]);
    }
    return new Prediction(
        run.stream().mapToDouble(Example::timeS).toArray(),
        run.stream().map(Example::labels).toArray(double[][]::new),
        outputs);
  }

  int size() {
    return timesS.length;
  }

  DoubleStream labels(int axis) {
    return Arrays.stream(labels).mapToDouble(label -> label[axis]);
  }

  DoubleStream errors(int axis) {
    return IntStream.range(0, size()).mapToDouble(i -> outputs[i][axis] - labels[i][axis]);
  }
}
