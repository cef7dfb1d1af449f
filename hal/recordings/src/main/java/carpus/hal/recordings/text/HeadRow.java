package carpus.hal.recordings.text;

import carpus.hal.recordings.signals.Channel;
import carpus.hal.recordings.signals.Heading;
import carpus.hal.recordings.signals.Units;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row near the top of a file, kept while its layout is worked out. */
record HeadRow(long line, List<String> cells, List<String> numbers) {
  /** How many of the head's last rows stand for the samples. */
  static final int SAMPLE_COUNT = 20;

  /** The rows that are not blank, below the first {@code skipped} lines. */
  static List<HeadRow> split(List<String> lines, int skipped, Cells.Separator separator)
      throws IOException {
    List<HeadRow> rows = new ArrayList<>();
    String text = "\n".repeat(skipped) + String.join("\n", lines.subList(skipped, lines.size()));
    try (var cells = new Cells(new TextSource.Characters(new StringReader(text)), separator)) {
      while (cells.next()) {
        List<String> texts = cells.texts();
        rows.add(
            new HeadRow(
                cells.line(), texts, texts.stream().filter(NumberStyle::looksNumeric).toList()));
      }
    }
    return rows;
  }

  static <T> List<T> last(List<T> rows) {
    return rows.subList(Math.max(0, rows.size() - SAMPLE_COUNT), rows.size());
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** A heading stands over the empty cells after it too. */
  String spanning(int column) {
    return IntStream.iterate(column, left -> left >= 0, left -> left - 1)
        .mapToObj(this::cell)
        .filter(cell -> !cell.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** For a line that is one text, though it may hold the separator. */
  String joined() {
    return String.join(", ", cells.subList(0, filledWidth()));
  }

  long filledCount() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** Up to its last cell that is not empty. */
  int filledWidth() {
    return IntStream.range(0, cells.size()).filter(i -> !cells.get(i).isEmpty()).max().orElse(-1)
        + 1;
  }

  boolean isMostlyNumbers() {
    return 2L * numbers.size() >= filledCount();
  }

  /** How many cells are labels that Carpus knows. */
  long knownLabelCount() {
    return headings()
        .filter(heading -> heading.isTime() || heading.kind() != Channel.Kind.OTHER)
        .count();
  }

  boolean isUnits() {
    List<String> stated = cells.stream().filter(cell -> !NumberStyle.meansMissing(cell)).toList();
    long units =
        stated.stream()
            .filter(cell -> Units.isKnown(cell) || cell.matches("[(\\[].*[)\\]]|a\\.?u\\.?"))
            .count();
    return (2 * units >= stated.size() || Units.SECONDS_PER.containsKey(Units.spell(cell(0))))
        && headings().noneMatch(heading -> heading.kind() == Channel.Kind.EMG);
  }

  private Stream<Heading> headings() {
    return cells.stream().map(cell -> Heading.of(cell, ""));
  }
}
