package carpus.hal.recordings.text;

import carpus.hal.BadInputException;
import carpus.hal.recordings.signals.Input;
import carpus.hal.recordings.signals.ReadLimits;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.io.input.ProxyReader;

/** A file as characters, in whichever encoding it was saved. */
final class TextSource {
  private static final int HEAD_BYTES = 4 << 20;
  private static final int SHORT_HEAD_BYTES = 256 << 10;
  private static final int HEAD_LINES = 1000;
  private static final int LONGEST_TITLE_CHARS = 500;

  private final Input input;
  private final Charset charset;
  private final int markBytes;
  private final List<String> head;

  TextSource(Input input) throws IOException {
    this.input = input;
    byte[] start = input.head(SHORT_HEAD_BYTES);
    charset = charset(start);
    String text = new String(start, charset);
    markBytes = text.startsWith("\uFEFF") ? "\uFEFF".getBytes(charset).length : 0;
    checkIsText(text);
    int asked = SHORT_HEAD_BYTES;
    if (start.length == asked && text.lines().count() < HEAD_LINES) {
      asked = HEAD_BYTES;
      start = input.head(asked);
    }
    List<String> lines =
        new String(start, markBytes, start.length - markBytes, charset)
            .lines()
            .limit(HEAD_LINES + 1)
            .toList();
    for (int line = 0; line < lines.size(); line++) {
      if (lines.get(line).length() > ReadLimits.LINE_CHARS) {
        throw ReadLimits.longLine(line + 1);
      }
    }
    head = start.length == asked ? lines.subList(0, lines.size() - 1) : lines;
  }

  Input input() {
    return input;
  }

  /** A line of the head as a maker's pattern should see it. One that is far too long is empty. */
  String titleLine(int index) {
    String line = head.get(index);
    return line.length() > LONGEST_TITLE_CHARS ? "" : line.replace('\u00a0', ' ').strip();
  }

  /** Its first whole lines. */
  List<String> head() {
    return head;
  }

  Characters open() throws IOException {
    InputStream in = input.open();
    in.skipNBytes(markBytes);
    return new Characters(new InputStreamReader(in, charset));
  }

  /** Remembers whether what it has given so far ends with a whole line. */
  static final class Characters extends ProxyReader {
    private char last = '\n';

    Characters(Reader reader) {
      super(reader);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      if (count > 0) {
        last = buffer[offset + count - 1];
      }
      return count;
    }

    boolean endsLine() {
      return last == '\n' || last == '\r';
    }
  }

  /** In UTF-16 every other byte of a digit is zero, so it needs no mark. */
  private static Charset charset(byte[] start) {
    int[] zeros = new int[2];
    int looked = Math.min(start.length, 256);
    for (int i = 0; i < looked; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > looked / 4) {
      return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
    boolean isUtf8 =
        !StandardCharsets.UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(start), CharBuffer.allocate(start.length), false)
            .isError();
    return isUtf8 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
  }

  private static void checkIsText(String start) {
    if (start.replace("\uFEFF", "").isBlank() && start.length() < SHORT_HEAD_BYTES / 4) {
      throw new BadInputException("the file is empty. Choose a recording that has samples.");
    }
    if (start.startsWith("PK\3\4")) {
      throw new BadInputException(
          "is a zip archive, such as a workbook or an older .otb file. Save it as CSV or as .otb+,"
              + " or unpack it.");
    }
    if (start.chars().limit(512).filter(character -> character < '\t').count() > 4) {
      throw new BadInputException(
          "is in no format that Carpus knows. Export it as CSV, EDF or BDF.");
    }
  }
}
