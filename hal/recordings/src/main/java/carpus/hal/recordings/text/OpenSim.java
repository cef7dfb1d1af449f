package carpus.hal.recordings.text;

import carpus.hal.recordings.signals.Units;
import carpus.hal.recordings.text.Description.Column;
import carpus.hal.recordings.text.Description.Use;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * OpenSim's {@code .sto} and {@code .mot}. The header says whether angles are in degrees, but not
 * which columns are angles.
 */
final class OpenSim {
  private static final Pattern ANGLE =
      Pattern.compile(
          "(?!.*emg)(?:(?:.*_)?(?:flexion|deviation|rotation|adduction|angle|pro_sup)|.+_(?:flex|dev|rot|add))(?:_[lr])?(?:_value)?");

  private OpenSim() {}

  static Optional<Description> describe(TextSource text) throws IOException {

    int end = text.find("(?i)endheader\\W*", text.head().size());
    if (end < 0) {
      return Optional.empty();
    }
    String stated = text.valueOrEmpty("(?i)inDegrees=(yes|no).*");
    String angleUnit =
        stated.isEmpty() ? "" : stated.equalsIgnoreCase("yes") ? Units.DEGREES : "rad";
    Layout layout = Layout.of(text, end + 1);
    List<Column> columns =
        PlainText.columns(layout).stream()
            .map(
                column ->
                    column.use() == Use.CLOCK
                        ? new Column(column.label(), "s", Use.CLOCK)
                        : ANGLE.matcher(column.heading().stem()).matches()
                            ? new Column(column.label(), angleUnit, Use.SIGNAL)
                            : column)
            .toList();
    return Optional.of(new Description("opensim", layout, columns, Double.NaN));
  }
}
