package carpus.hal.recordings.c3d;

import carpus.hal.Checks;
import carpus.hal.recordings.signals.Channel;
import carpus.hal.recordings.signals.HeaderNumbers;
import carpus.hal.recordings.signals.Heading;
import carpus.hal.recordings.signals.Input;
import carpus.hal.recordings.signals.ReadLimits;
import carpus.hal.recordings.signals.SampleTiming;
import carpus.hal.recordings.signals.SignalFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Reads the analog channels a frame at a time. Markers are passed over. */
public final class C3dFile implements SignalFile {
  private static final int LONGEST_START_BYTES = (8 + 255) * C3dParameters.BLOCK_BYTES;

  private final Input input;
  private final C3dParameters parameters;
  private final List<Channel> channels = new ArrayList<>();
  private final boolean real;
  private final boolean unsigned;
  private final int valueBytes;
  private final int markerValues;
  private final int analogValues;
  private final long dataStart;
  private final double[] offsets;
  private final double[] scales;

  private C3dFile(Input input, byte[] start) {
    this.input = input;
    parameters = new C3dParameters(start);
    markerValues = 4 * parameters.word(2);
    analogValues = parameters.word(4);
    real = parameters.real(12) < 0;
    unsigned = parameters.text("ANALOG:FORMAT", 0).equalsIgnoreCase("UNSIGNED");
    valueBytes = real ? Float.BYTES : Short.BYTES;
    dataStart = (parameters.word(16) - 1L) * C3dParameters.BLOCK_BYTES;
    int used = (int) parameters.number("ANALOG:USED", 0, 0);
    Checks.require(
        used > 0 && analogValues > 0, "holds no analog channels. Export it with the EMG included.");
    ReadLimits.checkColumns(used);
    if (analogValues % used != 0 || dataStart < 0) {
      throw HeaderNumbers.damaged("its frames do not fit " + used + " channels");
    }
    int samplesInFrame = analogValues / used;
    double rateHz =
        HeaderNumbers.roundest(
            parameters.number("ANALOG:RATE", 0, samplesInFrame * parameters.real(20)), 1e-7);
    var timing = new SampleTiming(rateHz, 0, frameCount() * samplesInFrame);
    offsets = new double[used];
    scales = new double[used];
    for (int column = 0; column < used; column++) {
      double offset = parameters.number("ANALOG:OFFSET", column, 0);
      offsets[column] = unsigned && offset < 0 ? offset + 65_536 : offset;
      scales[column] =
          parameters.number("ANALOG:SCALE", column, 1)
              * parameters.number("ANALOG:GEN_SCALE", 0, 1);
      String label = parameters.text("ANALOG:LABELS", column);
      String unit = parameters.text("ANALOG:UNITS", column);
      Channel channel =
          Channel.of(column, label.isEmpty() ? "channel " + (column + 1) : label, unit, timing);
      channels.add(
          Heading.of(label, unit).isEmgOf(parameters.text("ANALOG:DESCRIPTIONS", column))
              ? channel.as(Channel.Kind.EMG)
              : channel);
    }
  }

  /** The number of the parameters' block, which no text starts with, and then a key. */
  public static boolean recognises(String start) {
    return start.length() > 1
        && start.charAt(0) >= 2
        && start.charAt(0) <= 8
        && start.charAt(1) == 'P';
  }

  public static SignalFile read(Input input) throws IOException {
    byte[] start = input.head(LONGEST_START_BYTES);
    try {
      return new C3dFile(input, start);
    } catch (IndexOutOfBoundsException | ArithmeticException e) {
      throw HeaderNumbers.damaged("a parameter runs past its end");
    }
  }

  @Override
  public String format() {
    return "c3d";
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public Cursor open(List<Channel> wanted) throws IOException {
    SampleTiming timing = wanted.get(0).timing();
    ByteBuffer frame =
        ByteBuffer.allocate((markerValues + analogValues) * valueBytes).order(parameters.order());
    InputStream in = input.open();
    return new Cursor() {
      private long row;

      @Override
      public double next(double[] values) throws IOException {
        if (row == 0) {
          in.skipNBytes(dataStart);
        }
        int first = (int) (row * channels.size() % analogValues);
        if (row == timing.statedCount()
            || (first == 0
                && in.readNBytes(frame.array(), 0, frame.capacity()) < frame.capacity())) {
          return Double.NaN;
        }
        for (int i = 0; i < values.length; i++) {
          values[i] = value(frame, markerValues + first, wanted.get(i).column());
        }
        return timing.timeS(row++);
      }

      @Override
      public void close() throws IOException {
        in.close();
      }
    };
  }

  private double value(ByteBuffer frame, int first, int column) {
    int at = (first + column) * valueBytes;
    double stored =
        real
            ? parameters.real(frame, at)
            : unsigned ? frame.getShort(at) & 0xffff : frame.getShort(at);
    return ReadLimits.usable((stored - offsets[column]) * scales[column]);
  }

  /** The header counts only to 65,535. A longer trial has its count among the parameters. */
  private long frameCount() {
    long counted = Math.max(0, parameters.word(8) - parameters.word(6) + 1L);
    return parameters.word(8) < 0xffff
        ? counted
        : Math.max(
            Math.max(counted, (long) parameters.number("POINT:LONG_FRAMES", 0, 0)),
            field("TRIAL:ACTUAL_END_FIELD") - field("TRIAL:ACTUAL_START_FIELD") + 1);
  }

  private long field(String name) {
    return ((long) parameters.number(name, 0, 0) & 0xffff)
        + (((long) parameters.number(name, 1, 0) & 0xffff) << 16);
  }
}
