package carpus.hal.recordings.text;

import static java.util.Objects.requireNonNull;

import carpus.hal.BadInputException;
import carpus.hal.recordings.signals.ReadLimits;
import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** The cells of one row at a time, trimmed, in a buffer that every row reuses. */
final class Cells extends CsvCallbackHandler<Cells> implements Closeable {
  /** What stands between cells. */
  enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    BAR('|'),
    /** Single spaces, so two of them have an empty cell between. */
    SPACE(' '),
    /** Columns lined up with any number of spaces. */
    SPACES(' ');

    private final char character;

    Separator(char character) {
      this.character = character;
    }
  }

  private final TextSource.Characters source;
  private final Iterator<Cells> rows;
  private final boolean dropsEmptyCells;
  private final int[] ends = new int[ReadLimits.COLUMNS + 1];
  private char[] characters = new char[1024];
  private int count;
  private int filledCount;
  private long line;

  Cells(TextSource.Characters source, Separator separator) {
    this.source = source;
    dropsEmptyCells = separator == Separator.SPACES;
    rows =
        CsvReader.builder()
            .fieldSeparator(separator.character)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(true)
            .maxBufferSize(ReadLimits.LINE_CHARS)
            .build(this, source)
            .iterator();
  }

  /** Moves to the next row that is not blank. */
  boolean next() throws IOException {
    try {
      while (rows.hasNext()) {
        rows.next();
        if (filledCount > 0) {
          return true;
        }
      }
      return false;
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    } catch (CsvParseException e) {
      throw e.getCause() instanceof BadInputException refusal ? refusal : ReadLimits.longLine(line);
    }
  }

  long line() {
    return line;
  }

  int count() {
    return count;
  }

  /** Up to the last cell that is not empty. */
  int filledCount() {
    return filledCount;
  }

  boolean isEmpty(int column) {
    return column >= count || ends[column] == ends[column + 1];
  }

  String text(int column) {
    return isEmpty(column)
        ? ""
        : new String(characters, ends[column], ends[column + 1] - ends[column]);
  }

  List<String> texts() {
    return IntStream.range(0, count).mapToObj(this::text).toList();
  }

  /** NaN if the cell is empty or not a number. */
  double number(int column, NumberStyle style) {
    return isEmpty(column) ? Double.NaN : style.parse(characters, ends[column], ends[column + 1]);
  }

  boolean endsInLetter(int column) {
    return !isEmpty(column) && characters[ends[column + 1] - 1] > '9';
  }

  /** Meaningful once {@link #next} has found no more. */
  boolean endedMidLine() {
    return !source.endsLine();
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  @Override
  protected void beginRecord(long startingLine) {
    line = startingLine;
    count = 0;
    filledCount = 0;
  }

  @Override
  protected void addField(char[] buffer, int offset, int length, boolean quoted) {
    int start = offset;
    int end = offset + length;
    while (start < end && isPadding(buffer[start])) {
      start++;
    }
    while (start < end && isPadding(buffer[end - 1])) {
      end--;
    }
    // A spreadsheet may pad a row with any number of empty cells.
    if (start == end && ((dropsEmptyCells && !quoted) || count == ReadLimits.COLUMNS)) {
      return;
    }
    ReadLimits.checkColumns(count + 1L);
    int used = ends[count] + end - start;
    if (used > ReadLimits.LINE_CHARS) {
      throw ReadLimits.longLine(line);
    }
    if (used > characters.length) {
      characters = Arrays.copyOf(characters, 2 * used);
    }
    System.arraycopy(buffer, start, characters, ends[count], end - start);
    ends[++count] = used;
    if (start < end) {
      filledCount = count;
    }
  }

  @Override
  protected RecordType getRecordType() {
    return RecordType.DATA;
  }

  @Override
  protected int getFieldCount() {
    return count;
  }

  @Override
  protected void setComment(char[] buffer, int offset, int length) {}

  @Override
  protected void setEmpty() {}

  @Override
  protected Cells buildRecord() {
    return this;
  }

  private static boolean isPadding(char character) {
    return character <= ' '
        || character == '\u00a0'
        || character == '\u200b'
        || character == '\uFEFF';
  }
}
