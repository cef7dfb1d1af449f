package carpus.controller.feature;

import carpus.controller.signal.SlidingSums;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What every stream does: clean each frame, add it to a window, and give values after each hop. */
abstract class WindowedStream implements FeatureStream {
  final int windowSamples;

  private final Cleaner cleaner;
  private final Window window;
  private final int channelCount;
  private final double[] values;
  private final List<SlidingSums> allSums = new ArrayList<>();
  private int samplesInHop;
  private int fullHops;

  WindowedStream(Cleaning cleaning, Window window, int[] sourceColumns, int valueCount) {
    this.window = window;
    cleaner = new Cleaner(cleaning, sourceColumns);
    channelCount = sourceColumns.length;
    windowSamples = window.samples();
    values = new double[valueCount];
  }

  /** Takes one cleaned frame, which it must not change. */
  abstract void add(double[] clean);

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
    add(cleaner.clean(frame));
    if (++samplesInHop < window.hopSamples()) {
      return false;
    }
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
