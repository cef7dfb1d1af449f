package carpus.hal.recordings.c3d;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import carpus.files.TextFiles;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A file's parameters, by names such as {@code ANALOG:SCALE}, and the processor's way of writing
 * numbers.
 */
final class C3dParameters {
  static final int BLOCK_BYTES = 512;

  private static final int DEC = 85;
  private static final int MIPS = 86;

  /** The type is the bytes in a number, or -1 for text. */
  private record Parameter(int type, int[] sizes, int offset) {
    int count() {
      return Arrays.stream(sizes).reduce(1, Math::multiplyExact);
    }
  }

  private final ByteBuffer bytes;
  private final int processor;
  private final Map<String, Parameter> byName = new HashMap<>();

  /** {@code start} is the beginning of the file, up to the end of the parameters at least. */
  C3dParameters(byte[] start) {
    int at = (start[0] - 1) * BLOCK_BYTES;
    processor = start[at + 3];
    bytes =
        ByteBuffer.wrap(start)
            .order(processor == MIPS ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    Map<Integer, String> groups = new HashMap<>();
    Map<Integer, Map<String, Parameter>> byGroup = new HashMap<>();
    at += 4;
    for (int next = -1; next != 0 && start[at] != 0; at += next) {
      // A negative length marks a locked entry, and a negative id a group.
      int length = Math.abs(start[at]);
      int id = start[at + 1];
      String name = new String(start, at + 2, length, ISO_8859_1).toUpperCase(Locale.ROOT);
      at += 2 + length;
      next = word(at);
      if (id < 0) {
        groups.put(-id, name);
      } else {
        int sizesAt = at + 4;
        int[] sizes =
            IntStream.range(0, start[at + 3]).map(axis -> start[sizesAt + axis] & 0xff).toArray();
        byGroup
            .computeIfAbsent(id, first -> new HashMap<>())
            .put(name, new Parameter(start[at + 2], sizes, sizesAt + sizes.length));
      }
    }
    byGroup.forEach(
        (id, parameters) ->
            parameters.forEach(
                (name, parameter) -> byName.put(groups.get(id) + ":" + name, parameter)));
  }

  ByteOrder order() {
    return bytes.order();
  }

  /** Sixteen bits with no sign, at a place in the file. */
  int word(int at) {
    return bytes.getShort(at) & 0xffff;
  }

  double real(int at) {
    return real(bytes, at);
  }

  /** DEC's has its two halves the other way round, and an exponent that is higher by two. */
  double real(ByteBuffer from, int at) {
    return processor == DEC
        ? Float.intBitsToFloat(Integer.rotateLeft(from.getInt(at), 16)) / 4.0
        : from.getFloat(at);
  }

  double number(String name, int index, double absent) {
    Parameter parameter = byName.get(name);
    if (parameter == null || parameter.type < 0) {
      return absent;
    }
    if (index >= parameter.count()) {
      // Past 255 entries a list goes on under a second name.
      return number(name + "2", index - parameter.count(), absent);
    }
    int at = parameter.offset + index * parameter.type;
    return parameter.type == Float.BYTES
        ? real(at)
        : parameter.type == Short.BYTES ? bytes.getShort(at) : bytes.get(at);
  }

  /** Empty if there is none. */
  String text(String name, int index) {
    Parameter parameter = byName.get(name);
    if (parameter == null || parameter.type > 0 || parameter.sizes.length == 0) {
      return "";
    }
    int length = parameter.sizes[0];
    int count = parameter.sizes.length > 1 ? parameter.sizes[1] : 1;
    int at = parameter.offset + index * length;
    return index >= count
        ? text(name + "2", index - count)
        : TextFiles.decodeLeniently(Arrays.copyOfRange(bytes.array(), at, at + length)).trim();
  }
}
