package carpus.hal.recordings.text;

import carpus.hal.BadInputException;
import carpus.hal.Checks;
import carpus.hal.Complaint;
import carpus.hal.Formatting;
import carpus.hal.recordings.signals.Input;
import carpus.hal.recordings.signals.ReadingRemedy;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** The rows below a header, whose complaints name the line and the column. */
final class SampleRows implements Closeable {
  private static final int FOOTER_ROWS = 20;

  private final Cells cells;
  private final Layout layout;
  private final Input input;
  private final Map<Integer, ClockTime> clocks = new HashMap<>();
  private long lastLine;

  SampleRows(Cells cells, Layout layout, Input input) {
    this.cells = cells;
    this.layout = layout;
    this.input = input;
  }

  /** Moves to the next row, which has a cell for each column. */
  boolean next() throws IOException {
    while (cells.next()) {
      if (cells.line() < layout.firstLine()) {
        continue;
      }
      if (layout.interruption() != Layout.Interruption.NONE
          && Layout.startsWithWord(cells.text(0))) {
        if (layout.interruption() == Layout.Interruption.REPEATED_HEADER) {
          continue;
        }
        Checks.require(
            layout.interruption() == Layout.Interruption.NEXT_SECTION,
            "line "
                + cells.line()
                + " starts another block, after a pause. Export each block by itself.");
        return false;
      }
      lastLine = cells.line();
      int count = cells.count();
      return ((cells.filledCount() <= layout.width() || endsInRemark())
              && (count >= layout.width() || count == layout.shortWidth()))
          || endOrRefuse(Complaint.of(wrongWidth()), count < layout.width());
    }
    if (cells.endedMidLine() && cells.line() == lastLine) {
      input.warn(
          "line "
              + lastLine
              + ", the last, has no line end. If the file was cut off there, its last number may be"
              + " short.");
    }
    return false;
  }

  Cells cells() {
    return cells;
  }

  /** NaN if the cell is empty or not a number. */
  double number(int column) {
    return cells.number(column, layout.style());
  }

  /** A time column's number, or its time of day in seconds. */
  double stamp(int column) {
    return layout.clockTimes().get(column)
        ? clocks.computeIfAbsent(column, first -> new ClockTime()).seconds(cells.text(column))
        : number(column);
  }

  /** For a cell that has to be a number and is not. It returns false if the file just ends here. */
  boolean endOrRefuse(int column) throws IOException {
    String cell = cells.text(column);
    Complaint problem;
    if (cell.isEmpty()) {
      problem = Complaint.of("the cell is empty.", ReadingRemedy.FILL_EMPTY_CELL);
    } else if (NumberStyle.looksNumeric(cell)
        && cell.contains(layout.style() == NumberStyle.COMMA ? "." : ",")) {
      problem =
          Complaint.of(
              Formatting.quote(cell) + " has another decimal mark than the rows before.",
              ReadingRemedy.CORRECT_DECIMAL_MARK);
    } else {
      problem =
          Complaint.of(
              Formatting.quote(cell)
                  + " is not a usable number. Correct it, or cut the recording before this line.");
    }
    String label = layout.labels().get(column);
    return endOrRefuse(
        problem.in(
            "line "
                + cells.line()
                + ", column "
                + (label.isEmpty() ? String.valueOf(column + 1) : Formatting.quote(label))),
        false);
  }

  @Override
  public void close() throws IOException {
    cells.close();
  }

  private boolean endsInRemark() {
    return layout.interruption() != Layout.Interruption.NONE
        && !NumberStyle.looksNumeric(cells.text(layout.width()));
  }

  private String wrongWidth() {
    return "line "
        + cells.line()
        + " has "
        + cells.count()
        + " cells, but the header has "
        + layout.width()
        + ". Correct or remove that line."
        + (layout.separator() == Cells.Separator.COMMA && cells.count() > layout.width()
            ? " If numbers have decimal commas, save the file with semicolons between cells."
            : "");
  }

  /** A faulty row is forgiven if it is a cut-off last line, or starts a footer of words. */
  private boolean endOrRefuse(Complaint complaint, boolean isShort) throws IOException {
    long line = cells.line();
    boolean isWords =
        hasNoNumbers()
            || (isShort && !NumberStyle.looksNumeric(cells.text(0)) && !layout.clockTimes().get(0));
    int more = 0;
    while (cells.next()) {
      if (!isWords
          || ++more > FOOTER_ROWS
          || !(hasNoNumbers() || cells.filledCount() < layout.shortWidth())) {
        throw new BadInputException(complaint, null);
      }
    }
    if (!isWords && !isShort && !cells.endedMidLine()) {
      throw new BadInputException(complaint, null);
    }
    input.warn(
        isWords
            ? "from line " + line + " on there is only text, which is left out."
            : "line " + line + ", the last, is cut off, and is left out.");
    return false;
  }

  private boolean hasNoNumbers() {
    return layout.width() > 1 && cells.texts().stream().noneMatch(NumberStyle::looksNumeric);
  }
}
