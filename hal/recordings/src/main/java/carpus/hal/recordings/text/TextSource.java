package carpus.hal.recordings.text;

import carpus.hal.BadInputException;
import carpus.hal.recordings.signals.HeaderNumbers;
import carpus.hal.recordings.signals.Input;
import carpus.hal.recordings.signals.ReadLimits;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.input.ProxyReader;
import org.jspecify.annotations.Nullable;

/** A file as characters, in whichever encoding it was saved. */
final class TextSource {
  private static final int HEAD_CHARS = 4 << 20;
  private static final int SHORT_HEAD_CHARS = 256 << 10;
  private static final int HEAD_LINES = 1000;
  private static final int LONGEST_TITLE_CHARS = 500;
  private static final Pattern BLANK = Pattern.compile("(?:sep=)?[,;|\"\\s]*");

  private final Input input;

  private final IOSupplier<Reader> opener;
  private final List<String> head;
  private Cells.@Nullable Separator separator;

  TextSource(Input input, IOSupplier<Reader> opener) throws IOException {
    this.input = input;
    this.opener = opener;
    int asked = SHORT_HEAD_CHARS;
    String start = start(asked);
    checkIsText(start);
    if (start.length() == asked && start.lines().count() < HEAD_LINES) {
      asked = HEAD_CHARS;
      start = start(asked);
    }
    List<String> lines = start.lines().limit(HEAD_LINES + 1).toList();
    for (int line = 0; line < lines.size(); line++) {
      if (lines.get(line).length() > ReadLimits.LINE_CHARS) {
        throw ReadLimits.longLine(line + 1);
      }
    }
    head = start.length() == asked ? lines.subList(0, lines.size() - 1) : lines;
  }

  Input input() {
    return input;
  }

  /** A line of the head as a maker's pattern should see it. One that is far too long is empty. */
  String titleLine(int index) {
    String line = head.get(index);
    return line.length() > LONGEST_TITLE_CHARS ? "" : line.replace('\u00a0', ' ').strip();
  }

  /**
   * The index of the first line that matches, among so many that are not blank; or -1. A
   * spreadsheet's opening quote does not count.
   */
  int find(String regex, int lineCount) {
    Pattern pattern = Pattern.compile(regex);
    return IntStream.range(0, head.size())
        .filter(this::isFilled)
        .limit(lineCount)
        .filter(index -> pattern.matcher(opening(head.get(index))).matches())
        .findFirst()
        .orElse(-1);
  }

  /** The next line that is not blank, or the end of the head. */
  int below(int index) {
    return IntStream.range(index + 1, head.size())
        .filter(this::isFilled)
        .findFirst()
        .orElse(head.size());
  }

  /** The same upward, or -1. */
  int above(int index) {
    return IntStream.range(0, index).filter(this::isFilled).max().orElse(-1);
  }

  /** For a line that a program always writes. */
  int require(String regex, String what) {
    int index = find(regex, head.size());
    if (index < 0) {
      throw HeaderNumbers.damaged("it lacks " + what);
    }
    return index;
  }

  /** The first group of such a line. */
  String value(String regex, String what) {
    return opening(head.get(require(regex, what))).replaceFirst(regex, "$1").strip();
  }

  String valueOrEmpty(String regex) {
    return find(regex, head.size()) < 0 ? "" : value(regex, "");
  }

  /** A line's cells. One that the head does not have has none. */
  HeadRow row(int index) throws IOException {
    List<HeadRow> rows =
        index < 0 || index >= head.size()
            ? List.of()
            : HeadRow.split(List.of(head.get(index).replace('\u00a0', ' ')), 0, separator());
    return rows.isEmpty() ? new HeadRow(index + 1L, List.of(), List.of()) : rows.get(0);
  }

  Cells.Separator separator() throws IOException {
    if (separator == null) {
      separator = SeparatorGuess.of(head);
    }
    return separator;
  }

  /** Its first whole lines. */
  List<String> head() {
    return head;
  }

  Characters open() throws IOException {
    return new Characters(opener.get());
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

  private String start(int length) throws IOException {
    try (Reader text = opener.get()) {
      char[] characters = new char[length];
      return new String(characters, 0, IOUtils.read(text, characters));
    }
  }

  /** A line that names the separator for a spreadsheet counts as blank. */
  private boolean isFilled(int index) {
    return !BLANK.matcher(opening(head.get(index))).matches();
  }

  private static String opening(String line) {
    String start =
        line.substring(0, Math.min(line.length(), LONGEST_TITLE_CHARS))
            .replace('\u00a0', ' ')
            .strip();
    return start.startsWith("\"") ? start.substring(1) : start;
  }

  private static void checkIsText(String start) {
    if (start.replace("\uFEFF", "").isBlank() && start.length() < SHORT_HEAD_CHARS / 4) {
      throw new BadInputException("the file is empty. Choose a recording that has samples.");
    }

    if (start.chars().limit(512).filter(character -> character < '\t').count() > 4) {
      throw new BadInputException(
          "is in no format that Carpus knows. Export it as CSV, .xlsx, EDF, BDF or C3D.");
    }
  }
}
