package carpus.controller.feature;

import carpus.controller.signal.SlidingSums;
import carpus.hal.Checks;
import java.util.Arrays;
import java.util.List;

/** Measures of each channel in the time domain, ordered by measure and then by channel. */
public record WindowMeasures(Cleaning cleaning, Window window, List<Measure> measures)
    implements Features {
  public WindowMeasures {
    Checks.require(!measures.isEmpty(), "measures is empty.");
  }

  @Override
  public int count(int channelCount) {
    return measures.size() * channelCount;
  }

  @Override
  public FeatureStream start(int[] sourceColumns) {
    return new Running(this, sourceColumns);
  }

  private static final class Running extends WindowedStream {
    private final Measure[] measures;
    private final boolean looksBack;
    private final SlidingSums[] sums;
    private final double[] previous;
    private final double[] beforeThat;
    private final double[] scratch;

    Running(WindowMeasures design, int[] sourceColumns) {
      super(design.cleaning, design.window, sourceColumns, design.count(sourceColumns.length));
      measures = design.measures.toArray(Measure[]::new);
      looksBack = !design.measures.stream().allMatch(Measure::isOfSquares);
      sums = newSums(measures.length);
      previous = new double[sourceColumns.length];
      beforeThat = new double[sourceColumns.length];
      scratch = new double[sourceColumns.length];
    }

    @Override
    void add(double[][] clean) {
      if (looksBack) {
        for (double[] frame : clean) {
          addTerms(frame);
        }
      } else {
        for (SlidingSums squares : sums) {
          squares.addSquares(clean);
        }
      }
    }

    private void addTerms(double[] clean) {
      for (int m = 0; m < measures.length; m++) {
        if (measures[m].isOfSquares()) {
          sums[m].addSquares(clean);
        } else {
          for (int channel = 0; channel < clean.length; channel++) {
            scratch[channel] =
                measures[m].term(clean[channel], previous[channel], beforeThat[channel]);
          }
          sums[m].add(scratch, 1);
        }
      }
      System.arraycopy(previous, 0, beforeThat, 0, clean.length);
      System.arraycopy(clean, 0, previous, 0, clean.length);
    }

    @Override
    void endHop(double[] values) {
      for (int m = 0; m < measures.length; m++) {
        sums[m].endHop(scratch);
        for (int channel = 0; channel < scratch.length; channel++) {
          values[m * scratch.length + channel] = measures[m].of(scratch[channel] / windowSamples);
        }
      }
    }

    @Override
    void forget() {
      Arrays.fill(previous, 0);
      Arrays.fill(beforeThat, 0);
    }
  }
}
