package carpus.hal.recordings.text;

import carpus.hal.recordings.signals.Heading;
import carpus.hal.recordings.text.Description.Column;
import carpus.hal.recordings.text.Description.Use;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Guesses at text that no known program wrote: a row of labels or none, and one time column, one
 * for each channel, or none.
 */
final class PlainText {
  private PlainText() {}

  static Description describe(TextSource text, String format) throws IOException {
    Layout layout = Layout.of(text, 0);
    boolean headless =
        !layout.hasHeader()
            && layout.separator() == Cells.Separator.TAB
            && layout.style() == NumberStyle.PLAIN;
    return new Description(
        headless ? BiometricsText.FORMAT : format, layout, columns(layout), Double.NaN);
  }

  static List<Column> columns(Layout layout) {
    List<Column> signals =
        IntStream.range(0, layout.width())
            .mapToObj(
                index -> {
                  String label = layout.labels().get(index).replace('\u00a0', ' ');
                  return new Column(
                      label.isEmpty() ? "column " + (index + 1) : label,
                      layout.units().get(index),
                      Use.SIGNAL);
                })
            .toList();
    List<Integer> clocks = clocks(layout, signals.stream().map(Column::heading).toList());
    return IntStream.range(0, signals.size())
        .mapToObj(
            index ->
                clocks.contains(index)
                    ? new Column(signals.get(index).label(), signals.get(index).unit(), Use.CLOCK)
                    : signals.get(index))
        .toList();
  }

  /**
   * Several times are each the clock of the columns after it, or else only the likeliest is one.
   */
  private static List<Integer> clocks(Layout layout, List<Heading> headings) {
    List<Integer> times =
        IntStream.range(0, layout.width())
            .boxed()
            .filter(
                index ->
                    headings.get(index).isTime()
                        && (layout.numeric().get(index) || layout.clockTimes().get(index)))
            .toList();
    boolean eachLeadsChannels =
        times.contains(0)
            && times.stream().map(index -> headings.get(index).timeUnit()).distinct().count() == 1
            && times.stream()
                .noneMatch(
                    index ->
                        times.contains(index + 1)
                            || index == layout.width() - 1
                            || layout.clockTimes().get(index));
    return times.size() < 2 || eachLeadsChannels
        ? times
        : List.of(
            Collections.max(
                times,
                Comparator.comparing((Integer index) -> layout.numeric().get(index))
                    .thenComparing(index -> headings.get(index).stem().equals("time"))
                    .thenComparing(index -> !headings.get(index).timeUnit().isEmpty())));
  }
}
