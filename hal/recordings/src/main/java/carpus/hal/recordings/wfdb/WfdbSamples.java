package carpus.hal.recordings.wfdb;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;

/** The samples of one signal file, in the order in which they are stored. */
final class WfdbSamples implements Closeable {
  /** The bits in a sample, by the number of the format. */
  static final Map<Integer, Integer> BITS =
      Map.of(16, 16, 24, 24, 32, 32, 61, 16, 80, 8, 160, 16, 212, 12);

  private final InputStream in;
  private final int format;
  private final int bits;

  /** In format 212, the high bits of the second sample of a pair; -1 before the first. */
  private int spare = -1;

  WfdbSamples(InputStream in, int format) {
    this.in = in;
    this.format = format;
    bits = requireNonNull(BITS.get(format));
  }

  /** NaN for the lowest value, which marks a missing sample. It throws at the end of the file. */
  double next() throws IOException {
    int stored =
        switch (format) {
          case 61 -> Integer.reverseBytes(littleEndian(2)) >>> 16;
          case 80, 160 -> littleEndian(bits / 8) ^ (1 << (bits - 1));
          case 212 -> packed();
          default -> littleEndian(bits / 8);
        };
    int atTop = stored << (Integer.SIZE - bits);
    return atTop == Integer.MIN_VALUE ? Double.NaN : atTop >> (Integer.SIZE - bits);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private int packed() throws IOException {
    if (spare >= 0) {
      int second = (spare << 8) | littleEndian(1);
      spare = -1;
      return second;
    }
    int first = littleEndian(2);
    spare = first >> 12;
    return first;
  }

  private int littleEndian(int byteCount) throws IOException {
    int value = 0;
    for (int i = 0; i < byteCount; i++) {
      int next = in.read();
      if (next < 0) {
        throw new EOFException();
      }
      value |= next << (8 * i);
    }
    return value;
  }
}
