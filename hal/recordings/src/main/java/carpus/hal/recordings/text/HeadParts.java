package carpus.hal.recordings.text;

import carpus.hal.BadInputException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A file's head, divided into its labels, its units and its samples. Titles are dropped.
 *
 * @param header absent if the samples have no labels
 */
record HeadParts(@Nullable HeadRow header, @Nullable HeadRow units, List<HeadRow> samples) {
  private static final int RUN_ROWS = 3;
  private static final int HEADER_ROWS = 4;

  static HeadParts of(List<HeadRow> rows) {
    int start = firstSample(rows);
    int header = header(rows.subList(0, start), rows.get(start));
    if (header < 0) {
      return new HeadParts(null, null, rows.subList(start, rows.size()));
    }
    // A damaged first row is still a row of samples, and is complained of in its turn.
    while (start - 1 > header
        && !rows.get(start - 1).numbers().isEmpty()
        && !rows.get(start - 1).isUnits()) {
      start--;
    }
    return new HeadParts(
        rows.get(header),
        rows.subList(header + 1, start).stream().filter(HeadRow::isUnits).findFirst().orElse(null),
        rows.subList(start, rows.size()));
  }

  /** The first of a run of rows that have numbers where the fullest of the later rows has them. */
  private static int firstSample(List<HeadRow> rows) {
    HeadRow model =
        HeadRow.last(rows).stream()
            .max(Comparator.comparingInt(row -> row.numbers().size()))
            .filter(row -> !row.numbers().isEmpty())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "has no rows of numbers near its start. Choose a recording that has"
                            + " samples, with one row for each."));
    int[] columns =
        IntStream.range(0, model.cells().size())
            .filter(i -> NumberStyle.looksNumeric(model.cell(i)))
            .toArray();
    int run = 0;
    int longestEnd = 0;
    int longest = 0;
    for (int i = 0; i < rows.size() && longest < RUN_ROWS; i++) {
      List<String> cells =
          Arrays.stream(columns)
              .mapToObj(rows.get(i)::cell)
              .filter(cell -> !NumberStyle.meansMissing(cell))
              .toList();
      long numbers = cells.stream().filter(NumberStyle::looksNumeric).count();
      long words = cells.size() - numbers;
      run = numbers > words && (words == 0 || run > 0) ? run + 1 : 0;
      if (run > longest) {
        longest = run;
        longestEnd = i;
      }
    }
    return longestEnd + 1 - longest;
  }

  /** The nearest row of words, unless one a little higher has more labels that are known; or -1. */
  private static int header(List<HeadRow> above, HeadRow firstSample) {
    int best = -1;
    int wordRows = 0;
    for (int i = above.size() - 1; i >= 0 && wordRows < HEADER_ROWS; i--) {
      HeadRow row = above.get(i);
      if (row.isMostlyNumbers() && row.knownLabelCount() == 0) {
        continue;
      }
      wordRows++;
      boolean isWideEnough = 2 * row.filledCount() >= firstSample.numbers().size();
      if (isWideEnough
          && (best < 0
              ? wordRows == 1 || row.knownLabelCount() > 0
              : beats(row, above.get(best)))) {
        best = i;
      }
    }
    return best;
  }

  private static boolean beats(HeadRow higher, HeadRow lower) {
    return lower.isUnits()
        || (higher.knownLabelCount() > lower.knownLabelCount()
            && higher.filledWidth() == lower.filledWidth());
  }
}
