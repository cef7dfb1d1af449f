package carpus.hal.recordings.text;

import carpus.hal.BadInputException;
import carpus.hal.Formatting;
import carpus.hal.recordings.signals.ReadLimits;
import carpus.hal.recordings.signals.ReadOptions;
import carpus.hal.recordings.signals.ReadingRemedy;
import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How a file writes its numbers. */
enum NumberStyle {
  /** No fraction has been seen. A point is taken as decimal, and a comma is refused. */
  PLAIN,
  POINT,
  COMMA;

  private static final int LONGEST_CHARS = 64;
  private static final Pattern UNGROUPED =
      Pattern.compile("[-+\u2212]?(?:\\d+(?:\\.\\d*|,\\d+)?|[.,]\\d+)(?:[eE][-+]?\\d+)?");
  private static final Pattern GROUPED_BY_SPACES =
      Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}(?:[ \u00a0\u202f']\\d{3})+(?:[.,]\\d+)?");
  private static final Pattern GROUPED_BY_COMMAS = grouped(',', '.');
  private static final Pattern GROUPED_BY_POINTS = grouped('.', ',');
  private static final Pattern MISSING = Pattern.compile("(?i)-?nan|na|#?n/a|null|none|-|\\.");

  static boolean looksNumeric(String cell) {
    return cell.length() <= LONGEST_CHARS
        && (UNGROUPED.matcher(cell).matches()
            || GROUPED_BY_COMMAS.matcher(cell).matches()
            || GROUPED_BY_POINTS.matcher(cell).matches()
            || GROUPED_BY_SPACES.matcher(cell).matches());
  }

  /** Whether a cell is empty, or has one of the words that programs write for no value. */
  static boolean meansMissing(String cell) {
    return cell.isEmpty() || MISSING.matcher(cell).matches();
  }

  /** Goes by the numbers that can be read only one way, as 0,25 can and 1,250 cannot. */
  static NumberStyle of(
      List<HeadRow> rows, Cells.Separator separator, ReadOptions.@Nullable DecimalMark stated) {
    if (stated != null) {
      return stated == ReadOptions.DecimalMark.COMMA ? COMMA : POINT;
    }
    int points = 0;
    int commas = 0;
    String doubtful = null;
    for (HeadRow row : rows) {
      for (String cell : row.numbers()) {
        int point = cell.lastIndexOf('.');
        int comma = cell.lastIndexOf(',');
        if (point > comma && !GROUPED_BY_POINTS.matcher(cell).matches()) {
          points++;
        } else if (comma > point && !GROUPED_BY_COMMAS.matcher(cell).matches()) {
          commas++;
        } else if (doubtful == null
            && (comma >= 0 || (point >= 0 && separator == Cells.Separator.SEMICOLON))) {
          doubtful = "line " + row.line() + ": " + Formatting.quote(cell);
        }
      }
    }
    if (points + commas > 0) {
      return commas > points ? COMMA : POINT;
    }
    if (doubtful != null) {
      throw new BadInputException(
          doubtful + " is ambiguous: its mark may be a decimal mark or part the thousands.",
          ReadingRemedy.STATE_DECIMAL_MARK);
    }
    return PLAIN;
  }

  /** NaN if it is not a number in this style. */
  double parse(char[] characters, int start, int end) {
    // Java's own syntax would also let in "2f", "0x1p3" and "Infinity".
    for (int i = start; i < end; i++) {
      if (!isOfBareNumber(characters[i])) {
        return parseGrouped(new String(characters, start, end - start));
      }
    }
    return this == COMMA
        ? parseJava(new String(characters, start, end - start))
        : parseJava(characters, start, end);
  }

  private boolean isOfBareNumber(char character) {
    return (character >= '0' && character <= '9')
        || character == (this == COMMA ? ',' : '.')
        || character == '-'
        || character == '+'
        || character == 'e'
        || character == 'E';
  }

  private double parseGrouped(String cell) {
    if (!looksNumeric(cell)) {
      return Double.NaN;
    }
    String bare = cell.replace('\u2212', '-').replaceAll("[ \u00a0\u202f']", "");
    String otherMark = this == COMMA ? "." : ",";
    if (bare.contains(otherMark)) {
      if (this == PLAIN
          || !(this == COMMA ? GROUPED_BY_POINTS : GROUPED_BY_COMMAS).matcher(bare).matches()) {
        return Double.NaN;
      }
      bare = bare.replace(otherMark, "");
    }
    return parseJava(bare);
  }

  private static double parseJava(String bare) {
    return parseJava(bare.replace(',', '.').toCharArray(), 0, bare.length());
  }

  private static double parseJava(char[] characters, int start, int end) {
    try {
      double value = JavaDoubleParser.parseDouble(characters, start, end - start);
      // Adding zero takes the sign from "-0.000".
      return ReadLimits.usable(value) + 0.0;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static Pattern grouped(char groupMark, char decimalMark) {
    return Pattern.compile(
        "[-+\u2212]?[1-9]\\d{0,2}(?:[" + groupMark + "]\\d{3})+(?:[" + decimalMark + "]\\d+)?");
  }
}
