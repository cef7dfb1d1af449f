package carpus.hal.recordings.text;

import static java.util.Objects.requireNonNullElse;

import carpus.hal.Checks;
import carpus.hal.Formatting;
import carpus.hal.recordings.signals.Input;
import carpus.hal.recordings.signals.Libraries;
import carpus.hal.recordings.signals.ReadLimits;
import carpus.hal.recordings.signals.SignalFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Iterator;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * The first sheet of an {@code .xlsx} file, which is read as the text that it would be saved as.
 */
public final class Workbook {
  static final String FORMAT = "xlsx";

  /** Its texts and styles are held in memory, and only the sheet streams. */
  private static final int MOST_HELD_MEGABYTES = 16;

  private static final int MOST_SHEET_MEGABYTES = 2048;

  private Workbook() {}

  public static boolean recognises(String start) {
    return start.startsWith("PK\3\4");
  }

  public static SignalFile read(Input input) throws IOException {
    checkSizes(input.unpackedFile());
    return TextFile.read(
        new TextSource(input, () -> Libraries.reading("workbook", () -> new SheetText(input))),
        FORMAT);
  }

  private static void checkSizes(Path file) throws IOException {
    try (var zip = new ZipFile(file.toFile())) {
      Checks.require(
          zip.getEntry("[Content_Types].xml") != null,
          "is a zip archive, such as an older .otb file, and no workbook. Unpack it, or save it as"
              + " .otb+.");
      long roomBytes = (long) MOST_HELD_MEGABYTES << 20;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().contains("worksheets/")) {
          Checks.require(
              entry.getSize() <= (long) MOST_SHEET_MEGABYTES << 20,
              "has a sheet of more than "
                  + MOST_SHEET_MEGABYTES
                  + " MB, which is the limit. Save it as CSV.");
        } else if (entry.getName().matches("(?i).*(?:strings|styles|workbook|types\\])\\.xml.*")) {
          // It is counted, since the size that an archive states may be untrue.
          try (InputStream in = zip.getInputStream(entry)) {
            roomBytes -= IOUtils.skip(in, roomBytes + 1);
          }
          Checks.require(
              roomBytes >= 0,
              "has more than "
                  + MOST_HELD_MEGABYTES
                  + " MB of texts and styles, which is the limit. Save it as CSV.");
        }
      }
    }
  }

  /** Each row on the line of its number, so that a message names the row that the user sees. */
  private static final class SheetText extends Reader {
    private final ReadableWorkbook book;
    private final Iterator<Row> rows;
    private int written;
    private int widest = 1;
    private Reader line = Reader.nullReader();

    SheetText(Input input) throws IOException {
      book = new ReadableWorkbook(input.file().toFile(), new ReadingOptions(true, true));
      Sheet sheet = book.getFirstSheet();
      if (book.getSheets().count() > 1) {
        input.warn(
            "has several sheets, and only the first, "
                + Formatting.quote(sheet.getName())
                + ", is read.");
      }
      rows = sheet.openStream().iterator();
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = line.read(buffer, offset, length);
      while (count < 0 && Libraries.reading("workbook", rows::hasNext)) {
        line = new StringReader(Libraries.reading("workbook", () -> text(rows.next())));
        count = line.read(buffer, offset, length);
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      book.close();
    }

    private String text(Row row) {
      String blanks = "\n".repeat(Math.max(0, Math.min(row.getRowNum() - 1 - written, 1 << 20)));
      written = row.getRowNum();
      ReadLimits.checkColumns(row.getPhysicalCellCount());
      widest = Math.max(widest, row.getCellCount());
      // A sheet does not store the empty cells at the end of a row.
      return blanks
          + row.stream().map(SheetText::text).collect(Collectors.joining(","))
          + ",".repeat(widest - Math.max(1, row.getCellCount()))
          + "\n";
    }

    private static String text(@Nullable Cell cell) {
      if (cell == null || cell.getValue() == null) {
        return "";
      }
      if (!(cell.getValue() instanceof BigDecimal number)) {
        return '"' + cell.getText().replace("\"", "\"\"").replaceAll("\\R", " ") + '"';
      }
      // A time of day is stored as a share of a day.
      return requireNonNullElse(cell.getDataFormatString(), "").contains(":ss")
          ? DateTimeFormatter.ISO_LOCAL_TIME.format(
              LocalTime.MIDNIGHT.plus(
                  Math.round(number.doubleValue() % 1 * 86_400e6), ChronoUnit.MICROS))
          : cell.getRawValue();
    }
  }
}
