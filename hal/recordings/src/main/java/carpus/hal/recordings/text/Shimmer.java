package carpus.hal.recordings.text;

import carpus.hal.recordings.text.Description.Column;
import carpus.hal.recordings.text.Description.Use;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Shimmer's Consensys: a row of labels and one of units. A signal may come both calibrated and not.
 */
final class Shimmer {

  private Shimmer() {}

  static Optional<Description> describe(TextSource text) throws IOException {

    int top = text.find(".*_Timestamp\\w*_(?:UN)?CAL.*", 2);
    if (top < 0) {
      return Optional.empty();
    }
    HeadRow labels = text.row(top);
    HeadRow units = text.row(text.below(top));
    List<Column> columns = new ArrayList<>();
    for (int index = 0; index < labels.filledWidth(); index++) {
      String label = labels.cell(index);
      boolean isClock =
          label.contains("_Timestamp")
              && label.endsWith("_CAL")
              && columns.stream().noneMatch(column -> column.use() == Use.CLOCK);
      boolean isDouble =
          label.endsWith("_UNCAL") && labels.cells().contains(label.replace("_UNCAL", "_CAL"));
      columns.add(
          new Column(
              label,
              units.cell(index).replace("no_units", ""),
              isClock ? Use.CLOCK : isDouble ? Use.OTHER : Use.SIGNAL));
    }
    return Optional.of(
        Description.of(
            "shimmer", text, text.below(top) + 1, columns, Double.NaN, Layout.Interruption.NONE));
  }
}
