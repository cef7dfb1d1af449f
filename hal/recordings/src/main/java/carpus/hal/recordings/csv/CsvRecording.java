package carpus.hal.recordings.csv;

import carpus.hal.Axes;
import carpus.hal.BadInputException;
import carpus.hal.EmgFormat;
import carpus.hal.Recording;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A Carpus CSV file. It streams from the disk each time that it is played. */
public final class CsvRecording implements Recording {
  /** Enough rows to average out the rounding of time stamps. */
  private static final int ROWS_FOR_RATE = 4096;

  private final Path file;
  private final Columns columns;
  private final Timebase timebase;
  private final EmgFormat format;

  private CsvRecording(Path file, Columns columns, Timebase timebase) {
    this.file = file;
    this.columns = columns;
    this.timebase = timebase;
    format = new EmgFormat(columns.emgNames(), timebase.rateHz());
  }

  /**
   * Reads the header and finds the rate.
   *
   * @param statedRateHz the user's word for the rate, which replaces the file's time stamps
   */
  public static CsvRecording open(Path file, @Nullable Double statedRateHz) {
    return Rows.read(
        file,
        rows -> {
          Columns columns = Columns.of(rows.header());
          DoubleStream.Builder stampsS = DoubleStream.builder();
          int count = 0;
          while (count < ROWS_FOR_RATE && rows.next()) {
            count++;
            if (columns.hasTime()) {
              stampsS.add(rows.number(columns.time()));
            }
          }
          if (count < 2) {
            throw new BadInputException(
                "has fewer than two rows of samples. Choose a longer recording.");
          }
          return new CsvRecording(
              file, columns, Timebase.of(stampsS.build().toArray(), statedRateHz));
        });
  }

  @Override
  public String name() {
    return file.toString();
  }

  @Override
  public EmgFormat format() {
    return format;
  }

  @Override
  public List<String> axes() {
    return columns.axisNames();
  }

  @Override
  public void play(Listener listener) {
    Rows.read(file, rows -> play(rows, listener));
  }

  private long play(Rows rows, Listener listener) {
    double[] emg = new double[columns.emg().length];
    double[] labels = new double[columns.axes().length];
    Arrays.fill(labels, Double.NaN);
    double previousS = Double.NaN;
    long index = 0;
    for (; rows.next(); index++) {
      double timeS = timebase.usesStamps() ? rows.number(columns.time()) : timebase.timeS(index);
      timebase.checkStep(previousS, timeS, rows.line());
      previousS = timeS;
      for (int channel = 0; channel < emg.length; channel++) {
        emg[channel] = rows.number(columns.emg()[channel]);
      }
      readLabels(rows, labels);
      listener.sample(timeS, emg, labels);
    }
    return index;
  }

  /** A cue stands until the next one; an angle is a sample, and is not repeated. */
  private void readLabels(Rows rows, double[] labels) {
    for (int axis = 0; axis < labels.length; axis++) {
      int column = columns.axes()[axis];
      if (!rows.isEmpty(column)) {
        labels[axis] = rows.number(column);
      } else if (Axes.isAngle(columns.axisNames().get(axis))) {
        labels[axis] = Double.NaN;
      }
    }
  }
}
