package carpus.controller.training;

import carpus.controller.signal.Statistics;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;

/** Forward selection: each next electrode is the one whose level explains most of what is left. */
final class ElectrodeChoice {
  private static final int MOST_EXAMPLES = 4000;

  /** Keeps an electrode that repeats a chosen one from winning on rounding error. */
  private static final double VARIANCE_FLOOR = 1e-6;

  private ElectrodeChoice() {}

  /** The chosen electrodes' places, in their first order. */
  static IntStream best(int count, List<Example> all) {
    List<Example> examples = ExampleColumns.thinned(all, MOST_EXAMPLES);
    SimpleMatrix levels = centred(examples, Example::levels);
    SimpleMatrix products = levels.transpose().mult(levels);
    SimpleMatrix unexplained = levels.transpose().mult(centred(examples, Example::labels));
    double floor = VARIANCE_FLOOR * examples.size();
    var chosen = new BitSet();
    while (chosen.cardinality() < count) {
      int best = chosen.nextClearBit(0);
      double most = 0;
      for (int i = best; i < products.getNumRows(); i = chosen.nextClearBit(i + 1)) {
        double gain = unexplained.getRow(i).normF() / Math.sqrt(products.get(i, i) + floor);
        if (gain > most) {
          most = gain;
          best = i;
        }
      }
      chosen.set(best);
      SimpleMatrix overlap = products.getColumn(best).divide(products.get(best, best) + floor);
      unexplained = unexplained.minus(overlap.mult(unexplained.getRow(best)));
      products = products.minus(overlap.mult(products.getRow(best)));
    }
    return chosen.stream();
  }

  private static SimpleMatrix centred(List<Example> examples, Function<Example, double[]> part) {
    return ExampleColumns.centred(
        examples, part, ExampleColumns.reduce(examples, part, Statistics::mean));
  }
}
