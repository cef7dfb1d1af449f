package carpus.hal.recordings.csv;

import static java.util.Objects.requireNonNull;

import carpus.hal.BadInputException;
import carpus.hal.FileProblems;
import carpus.hal.Words;
import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;

/** A cursor over the rows of delimited text, whose complaints name the line and the column. */
final class Rows {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int LONGEST_FIELD_CHARS = 1 << 20;

  /** Far beyond any amplifier's units, and small enough to square without overflow. */
  private static final double LARGEST_VALUE = 1e15;

  private final Iterator<CsvRecord> records;
  private final List<String> header;
  private final boolean mayHaveDecimalCommas;
  private CsvRecord row;

  private Rows(Iterator<CsvRecord> records, char separator) {
    this.records = records;
    if (!records.hasNext()) {
      throw new BadInputException("the file is empty. Choose a recording that has samples.");
    }
    row = records.next();
    header = row.getFields();
    mayHaveDecimalCommas = separator == ';';
  }

  /** Opens the file for {@code reader}, and puts the file's name before any complaint. */
  static <T> T read(Path file, Function<Rows, T> reader) {
    try (InputStream raw = new BufferedInputStream(Files.newInputStream(file), BUFFER_BYTES);
        InputStream text = unzipped(raw)) {
      char separator = separator(text);
      CsvReader<CsvRecord> records =
          CsvReader.builder()
              .fieldSeparator(separator)
              .detectBomHeader(true)
              .allowExtraFields(true)
              .allowMissingFields(true)
              .maxBufferSize(LONGEST_FIELD_CHARS)
              .ofCsvRecord(text);
      return reader.apply(new Rows(records.iterator(), separator));
    } catch (IOException e) {
      throw FileProblems.reading(file, e);
    } catch (UncheckedIOException e) {
      throw FileProblems.reading(file, requireNonNull(e.getCause()));
    } catch (CsvParseException e) {
      throw new BadInputException(
          file + ": is not CSV text (" + e.getMessage() + "). Export it as CSV.", e);
    } catch (BadInputException e) {
      throw e.in(file);
    }
  }

  List<String> header() {
    return header;
  }

  /** Moves to the next row that is not blank. */
  boolean next() {
    while (records.hasNext()) {
      row = records.next();
      if (!isBlankFrom(0)) {
        checkWidth();
        return true;
      }
    }
    return false;
  }

  long line() {
    return row.getStartingLineNumber();
  }

  boolean isEmpty(int column) {
    return row.getField(column).isBlank();
  }

  double number(int column) {
    String cell = row.getField(column);
    try {
      double value =
          JavaDoubleParser.parseDouble(mayHaveDecimalCommas ? cell.replace(',', '.') : cell);
      // Java's syntax would also take "1d" and "2f".
      if (Math.abs(value) <= LARGEST_VALUE && cell.charAt(cell.length() - 1) <= '9') {
        return value;
      }
    } catch (NumberFormatException e) {
      throw notANumber(column, cell);
    }
    throw notANumber(column, cell);
  }

  private BadInputException notANumber(int column, String cell) {
    return new BadInputException(
        "line "
            + line()
            + ", column "
            + Words.quote(header.get(column))
            + ": "
            + (cell.isBlank() ? "the cell is empty" : Words.quote(cell) + " is not a usable number")
            + ". Correct it, or cut the recording before this line.");
  }

  private void checkWidth() {
    int cells = row.getFieldCount();
    if (cells < header.size() || !isBlankFrom(header.size())) {
      throw new BadInputException(
          "line "
              + line()
              + " has "
              + cells
              + " cells, but the header has "
              + header.size()
              + ". Correct or remove that line.");
    }
  }

  private boolean isBlankFrom(int firstColumn) {
    for (int column = firstColumn; column < row.getFieldCount(); column++) {
      if (!isEmpty(column)) {
        return false;
      }
    }
    return true;
  }

  private static InputStream unzipped(InputStream raw) throws IOException {
    byte[] magic = peek(raw, 2);
    return magic.length == 2 && magic[0] == 0x1f && magic[1] == (byte) 0x8b
        ? new BufferedInputStream(new GZIPInputStream(raw, BUFFER_BYTES), BUFFER_BYTES)
        : raw;
  }

  /** The first separator in the header. */
  private static char separator(InputStream text) throws IOException {
    for (byte character : peek(text, 256)) {
      if (character == ',' || character == ';' || character == '\t') {
        return (char) character;
      }
    }
    return ',';
  }

  private static byte[] peek(InputStream stream, int count) throws IOException {
    stream.mark(count);
    byte[] start = stream.readNBytes(count);
    stream.reset();
    return start;
  }
}
