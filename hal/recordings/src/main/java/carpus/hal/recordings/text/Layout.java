package carpus.hal.recordings.text;

import carpus.hal.Checks;
import carpus.hal.recordings.signals.ReadLimits;
import carpus.hal.recordings.signals.Units;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a text file's samples start and how they are written, as its first lines show.
 *
 * @param labels one for each column, and all empty if there is no header
 * @param numeric false for a column that holds text
 * @param clockTimes true for one that holds times of day
 * @param shortWidth the cells of a row that leaves its empty end out, if the file does so often
 */
record Layout(
    Cells.Separator separator,
    NumberStyle style,
    long firstLine,
    List<String> labels,
    List<String> units,
    List<Boolean> numeric,
    List<Boolean> clockTimes,
    int shortWidth,
    Interruption interruption) {
  /**
   * What a row of words among the samples means. With any but the first, a row may also end in a
   * remark.
   */
  enum Interruption {
    /** A fault, or a footer. */
    NONE,
    /** The table has ended. */
    NEXT_SECTION,
    /** Recording stopped there, and began again. */
    NEXT_BLOCK,
    REPEATED_HEADER
  }

  /** For labels that a program's header gave, and samples that start on a line counted from 0. */
  static Layout stated(
      TextSource text, int firstLine, List<String> labels, Interruption interruption)
      throws IOException {
    ReadLimits.checkColumns(labels.size());
    List<HeadRow> samples =
        HeadRow.split(text.head(), Math.min(firstLine, text.head().size()), text.separator())
            .stream()
            .takeWhile(row -> interruption == Interruption.NONE || !startsWithWord(row.cell(0)))
            .toList();
    Checks.require(
        !samples.isEmpty() && !labels.isEmpty(),
        "has no rows of samples below its header. Choose a recording that has some.");
    return of(text, text.separator(), samples, labels, null, interruption);
  }

  static boolean startsWithWord(String cell) {
    return !cell.isEmpty()
        && (Character.isLetter(cell.charAt(0)) || cell.charAt(0) == '*')
        && !NumberStyle.meansMissing(cell);
  }

  /** Looks below the lines that the caller has understood by itself. */
  static Layout of(TextSource text, int knownLines) throws IOException {
    Cells.Separator separator =
        SeparatorGuess.of(text.head().subList(knownLines, text.head().size()));
    HeadParts parts = HeadParts.of(HeadRow.split(text.head(), knownLines, separator));
    List<HeadRow> samples = parts.samples();
    int widest = samples.stream().mapToInt(HeadRow::filledWidth).max().orElse(0);
    List<String> labels =
        parts.header() == null
            ? Collections.nCopies(widest, "")
            : labels(parts.header(), separator, samples);
    return of(text, separator, samples, labels, parts.units(), Interruption.NONE);
  }

  private static Layout of(
      TextSource text,
      Cells.Separator separator,
      List<HeadRow> samples,
      List<String> labels,
      @Nullable HeadRow units,
      Interruption interruption) {
    return new Layout(
        separator,
        NumberStyle.of(samples, separator, text.input().options().decimal()),
        samples.get(0).line(),
        labels,
        IntStream.range(0, labels.size())
            .mapToObj(
                column ->
                    units == null || NumberStyle.meansMissing(units.cell(column))
                        ? ""
                        : units.cell(column))
            .toList(),
        IntStream.range(0, labels.size()).mapToObj(column -> isNumeric(samples, column)).toList(),
        IntStream.range(0, labels.size())
            .mapToObj(column -> ClockTime.is(samples.get(0).cell(column)))
            .toList(),
        shortWidth(samples, labels.size()),
        interruption);
  }

  int width() {
    return labels.size();
  }

  boolean hasHeader() {
    return labels.stream().anyMatch(label -> !label.isEmpty());
  }

  /** The same samples, under labels that the caller found. */
  Layout labelled(List<String> found) {
    return new Layout(
        separator,
        style,
        firstLine,
        found,
        Collections.nCopies(found.size(), ""),
        Collections.nCopies(found.size(), true),
        Collections.nCopies(found.size(), false),
        shortWidth,
        interruption);
  }

  SampleRows open(TextSource text) throws IOException {
    return new SampleRows(new Cells(text.open(), separator), this, text.input());
  }

  /** Between spaces, "EMG 1 (mV)" has fallen into three cells. */
  private static List<String> labels(
      HeadRow header, Cells.Separator separator, List<HeadRow> samples) {
    int widest = samples.stream().mapToInt(HeadRow::filledWidth).max().orElse(0);
    if (separator != Cells.Separator.SPACE && separator != Cells.Separator.SPACES) {
      return header
          .cells()
          .subList(0, Math.max(header.filledWidth(), Math.min(widest, header.cells().size())));
    }
    List<String> words = header.cells().stream().filter(cell -> !cell.matches("[#%]?")).toList();
    Deque<String> labels = new ArrayDeque<>();
    for (String word : words) {
      boolean continues =
          words.size() > widest
              && !labels.isEmpty()
              && (word.matches("\\d+|[(\\[].*|cue") || Units.isKnown(word));
      labels.add(continues ? labels.removeLast() + " " + word : word);
    }
    return List.copyOf(labels);
  }

  private static boolean isNumeric(List<HeadRow> samples, int column) {
    List<String> cells =
        samples.stream()
            .limit(5L * HeadRow.SAMPLE_COUNT)
            .map(row -> row.cell(column))
            .filter(cell -> cell.equalsIgnoreCase("none") || !NumberStyle.meansMissing(cell))
            .toList();
    return 2 * cells.stream().filter(NumberStyle::looksNumeric).count() >= cells.size();
  }

  private static int shortWidth(List<HeadRow> samples, int width) {
    return samples.stream()
        .collect(
            Collectors.groupingBy(row -> row.cells().size(), TreeMap::new, Collectors.counting()))
        .headMap(width)
        .entrySet()
        .stream()
        .filter(entry -> entry.getValue() > 1 + samples.size() / 4)
        .mapToInt(Map.Entry::getKey)
        .findFirst()
        .orElse(width);
  }
}
