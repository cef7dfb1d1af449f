package carpus.controller.feature;

import carpus.controller.signal.SlidingSums;
import carpus.hal.Checks;
import carpus.hal.Plane;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The window's Fourier magnitudes, summed in bands and raised to the power 2/3, ordered by band and
 * then by channel.
 *
 * @param edgeBins the first bin of each band, and then the one after the last band
 */
public record SpectralBands(Cleaning cleaning, Window window, List<Integer> edgeBins)
    implements Features {
  private static final int MAX_BINS = 1000;

  public SpectralBands {
    Checks.require(
        edgeBins.size() >= 2
            && edgeBins.equals(edgeBins.stream().sorted().toList())
            && edgeBins.get(0) >= 1
            && edgeBins.get(edgeBins.size() - 1) <= Math.min(MAX_BINS, window.samples() / 2 + 1),
        "edge_bins must rise from 1 to half of the window at most.");
  }

  /** Bands of equal width. Each holds its lower edge, and not its upper one. */
  public static SpectralBands evenly(
      Cleaning cleaning, Window window, int count, double lowHz, double highHz, double rateHz) {
    double binHz = rateHz / window.samples();
    return new SpectralBands(
        cleaning,
        window,
        IntStream.rangeClosed(0, count)
            .mapToObj(
                edge -> (int) Math.ceil((lowHz + edge * (highHz - lowHz) / count) / binHz - 1e-9))
            .toList());
  }

  @Override
  public int count(int channelCount) {
    return (edgeBins.size() - 1) * channelCount;
  }

  @Override
  public FeatureStream start(int[] sourceColumns) {
    return new Running(this, sourceColumns);
  }

  /**
   * Each sample is added to each bin once, at its place in a cycle as long as the window. That
   * turns the window's transform by a phase and leaves its magnitudes, so no tick needs an FFT.
   */
  private static final class Running extends WindowedStream {
    private final int[] edges;
    private final double[] cosines;
    private final double[] sines;
    private final SlidingSums[] realSums;
    private final SlidingSums[] imaginarySums;
    private final double[] real;
    private final double[] imaginary;
    private int place;

    Running(SpectralBands design, int[] sourceColumns) {
      super(design.cleaning, design.window, sourceColumns, design.count(sourceColumns.length));
      edges = design.edgeBins.stream().mapToInt(Integer::intValue).toArray();
      cosines = new double[windowSamples];
      sines = new double[windowSamples];
      Arrays.setAll(cosines, n -> StrictMath.cos(2 * Math.PI * n / windowSamples));
      Arrays.setAll(sines, n -> StrictMath.sin(2 * Math.PI * n / windowSamples));
      realSums = newSums(edges[edges.length - 1] - edges[0]);
      imaginarySums = newSums(realSums.length);
      real = new double[sourceColumns.length];
      imaginary = new double[sourceColumns.length];
    }

    @Override
    void add(double[][] hop) {
      for (double[] frame : hop) {
        addFrame(frame);
      }
    }

    private void addFrame(double[] clean) {
      for (int i = 0; i < realSums.length; i++) {
        int turn = (edges[0] + i) * place % windowSamples;
        realSums[i].add(clean, cosines[turn]);
        imaginarySums[i].add(clean, sines[turn]);
      }
      place = (place + 1) % windowSamples;
    }

    @Override
    void endHop(double[] values) {
      Arrays.fill(values, 0);
      for (int band = 0; band < edges.length - 1; band++) {
        for (int bin = edges[band]; bin < edges[band + 1]; bin++) {
          realSums[bin - edges[0]].endHop(real);
          imaginarySums[bin - edges[0]].endHop(imaginary);
          for (int channel = 0; channel < real.length; channel++) {
            values[band * real.length + channel] += Plane.length(real[channel], imaginary[channel]);
          }
        }
      }
      for (int i = 0; i < values.length; i++) {
        // StrictMath.pow would allocate.
        values[i] = StrictMath.cbrt(values[i] * values[i]);
      }
    }

    @Override
    void forget() {
      place = 0;
    }
  }
}
