package carpus.hal.recordings.text;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the separator that leaves most of a file's text as numbers. */
final class SeparatorGuess {
  private SeparatorGuess() {}

  static Cells.Separator of(List<String> head) throws IOException {
    List<String> lines = head.stream().filter(line -> !line.isBlank()).toList();
    Cells.Separator best = Cells.Separator.COMMA;
    long bestScore = 0;
    for (Cells.Separator separator : Cells.Separator.values()) {
      long score = score(lines, separator);
      if (score > bestScore) {
        bestScore = score;
        best = separator;
      }
    }
    return best;
  }

  private static long score(List<String> lines, Cells.Separator separator) throws IOException {
    List<HeadRow> rows =
        HeadRow.split(HeadRow.last(lines), 0, separator).stream()
            .filter(row -> !row.numbers().isEmpty())
            .toList();
    if (rows.isEmpty()) {
      return 0;
    }
    long numberChars =
        rows.stream()
            .flatMap(row -> row.numbers().stream())
            .mapToInt(cell -> cell.length() + 1)
            .sum();
    // The rest only breaks ties: 1,5 may be one cell or two, and two spaces one separator or two.
    int width = rows.get(rows.size() / 2).cells().size();
    boolean fitsTop =
        width > 1
            && HeadRow.split(lines.subList(0, 1), 0, separator).stream()
                .anyMatch(top -> top.cells().size() == width);
    return 8 * numberChars
        + (fitsTop ? 2 : 0)
        + (width > 1 && separator != Cells.Separator.COMMA ? 1 : 0)
        - (separator == Cells.Separator.SPACE && isLinedUp(rows) ? 4 : 0);
  }

  /** Whether spaces pad the numbers, so that rows differ in width or a column is always empty. */
  private static boolean isLinedUp(List<HeadRow> rows) {
    List<HeadRow> whole =
        rows.stream().limit(rows.size() - 1L).filter(HeadRow::isMostlyNumbers).toList();
    return whole.stream().map(row -> row.cells().size()).distinct().count() != 1
        || whole.stream().anyMatch(row -> row.cell(0).isEmpty())
        || IntStream.range(0, whole.get(0).filledWidth())
            .anyMatch(column -> whole.stream().allMatch(row -> row.cell(column).isEmpty()));
  }
}
