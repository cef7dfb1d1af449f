package carpus.hal.recordings;

import carpus.hal.recordings.signals.Channel;
import carpus.hal.recordings.signals.ReadLimits;

/** What one pass saw of one channel. Its figures are NaN while it has no samples. */
public final class ChannelStatistics {
  private final Channel channel;
  private long rowCount;
  private long count;
  private long firstRow;
  private long lastRow;
  private long shortestStride = Long.MAX_VALUE;
  private long longestStride;
  private double first = Double.NaN;
  private double previous;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;
  private long atMin;
  private long atMax;
  private boolean whole = true;
  private double step;
  private long changes;
  private long changesInARow;
  private long equalChanges;

  // Sums are taken from the first sample, so that an offset costs no precision.
  private double sum;
  private double squares;
  private double cubes;
  private double stepSquares;

  ChannelStatistics(Channel channel) {
    this.channel = channel;
  }

  /** NaN is a row with no sample. */
  void add(double value) {
    long row = rowCount++;
    if (Double.isNaN(value)) {
      return;
    }
    if (count++ == 0) {
      first = value;
      firstRow = row;
    } else {
      shortestStride = Math.min(shortestStride, row - lastRow);
      longestStride = Math.max(longestStride, row - lastRow);
      addStep(value - previous);
    }
    lastRow = row;
    previous = value;
    if (value <= min) {
      atMin = value < min ? 1 : atMin + 1;
      min = value;
    }
    if (value >= max) {
      atMax = value > max ? 1 : atMax + 1;
      max = value;
    }
    whole = whole && value == Math.rint(value);
    double offset = value - first;
    sum += offset;
    squares += offset * offset;
    cubes += offset * offset * offset;
  }

  private void addStep(double next) {
    stepSquares += next * next;
    if (next != 0) {
      changes++;
      changesInARow += step != 0 ? 1 : 0;
      equalChanges += Math.abs(next - step) <= 1e-6 * Math.abs(next) ? 1 : 0;
    }
    step = next;
  }

  public Channel channel() {
    return channel;
  }

  public long count() {
    return count;
  }

  public long rowCount() {
    return rowCount;
  }

  public double first() {
    return first;
  }

  public double min() {
    return count == 0 ? Double.NaN : min;
  }

  public double max() {
    return count == 0 ? Double.NaN : max;
  }

  public double mean() {
    return first + sum / count;
  }

  public boolean hasOnlyWholeNumbers() {
    return whole;
  }

  /** Its own rate, which is below the rows' if only some of them have a sample. */
  public double rateHz() {
    double rowRateHz = channel.timing().rateHz();
    return count < 2 || shortestStride == 1
        ? rowRateHz
        : rowRateHz * (count - 1) / (lastRow - firstRow);
  }

  /** When its rows end. */
  public double endS() {
    return channel.timing().timeS(rowCount);
  }

  /** N if exactly every Nth row from the first has a sample, and otherwise 1. */
  public int evenStride() {
    return firstRow == 0 && shortestStride == longestStride && longestStride <= ReadLimits.RATE_HZ
        ? (int) longestStride
        : 1;
  }

  double lastSampleS() {
    return channel.timing().timeS(lastRow);
  }

  double deviation() {
    return Math.sqrt(squares / count - (sum / count) * (sum / count));
  }

  double skewness() {
    double mean = sum / count;
    double deviation = deviation();
    return (cubes / count - 3 * mean * deviation * deviation - mean * mean * mean)
        / (deviation * deviation * deviation);
  }

  /** The correlation of each sample with the next. */
  double smoothness() {
    return 1 - stepSquares / (2 * count * deviation() * deviation());
  }

  /**
   * The share of its changes that follow another at once. It is near 0 if each sample is written
   * more than once.
   */
  double restlessness() {
    return (double) changesInARow / changes;
  }

  /** The share of its steps that equal the one before and are not zero, as a counter's do. */
  double evenness() {
    return (double) equalChanges / count;
  }

  /** How many samples sit at its lowest or highest value, whichever has more. */
  long countAtExtreme() {
    return Math.max(atMin, atMax);
  }
}
