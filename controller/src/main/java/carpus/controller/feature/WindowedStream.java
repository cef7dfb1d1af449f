package carpus.controller.feature;

import carpus.controller.signal.SlidingSums;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What every stream does: gather a hop's frames, take that block through each stage in turn, and
 * give values. However the frames come, the blocks are the same, and so are the bits.
 */
abstract class WindowedStream implements FeatureStream {
  final int windowSamples;

  private final Cleaner cleaner;
  private final Window window;
  private final int channelCount;
  private final double[][] hop;
  private final double[] values;
  private final List<SlidingSums> allSums = new ArrayList<>();
  private int samplesInHop;
  private int fullHops;

  WindowedStream(Cleaning cleaning, Window window, int[] sourceColumns, int valueCount) {
    this.window = window;
    cleaner = new Cleaner(cleaning, sourceColumns);
    channelCount = sourceColumns.length;
    windowSamples = window.samples();
    hop = new double[window.hopSamples()][channelCount];
    values = new double[valueCount];
  }

  /** Takes a hop's cleaned frames, which it must not change. */
  abstract void add(double[][] clean);

  /** Ends the hop of each of its sums, and overwrites the values. */
  abstract void endHop(double[] values);

  /** Clears any state apart from its sums. */
  abstract void forget();

  /** Sums over this window, which are cleared with the stream. */
  final SlidingSums[] newSums(int count) {
    SlidingSums[] sums = new SlidingSums[count];
    Arrays.setAll(sums, i -> new SlidingSums(window.hops(), channelCount));
    allSums.addAll(List.of(sums));
    return sums;
  }

  @Override
  public final boolean push(double[] frame) {
    cleaner.centre(frame, hop[samplesInHop]);
    if (++samplesInHop < hop.length) {
      return false;
    }
    cleaner.filter(hop);
    add(hop);
    samplesInHop = 0;
    fullHops = Math.min(fullHops + 1, window.hops());
    endHop(values);
    return fullHops == window.hops();
  }

  @Override
  public final double[] values() {
    return values;
  }

  @Override
  public final void reset() {
    samplesInHop = 0;
    fullHops = 0;
    cleaner.reset();
    // By index, since an iterator would be allocated in the tick.
    for (int i = 0; i < allSums.size(); i++) {
      allSums.get(i).reset();
    }
    forget();
  }
}
