package carpus.hal.recordings.signals;

import carpus.hal.Formatting;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A column as an option names it: {@code [-]COLUMN[:UNIT]}, by label or by number from 1. */
public record ColumnChoice(String column, boolean reversed, String unit) {
  private static final int LISTED = 12;

  /** The options that name a column. */
  public enum Option {
    EMG_COLUMNS,
    ANGLE,
    CUE,
    CLASS,
    TIME
  }

  public static ColumnChoice parse(String text) {
    boolean reversed = text.startsWith("-");
    String rest = reversed ? text.substring(1) : text;
    int colon = rest.lastIndexOf(':');
    String unit = rest.substring(colon + 1);
    // A Delsys label has a colon of its own.
    return colon > 0 && (Units.isKnown(unit) || unit.matches("\\d*\\.?\\d+"))
        ? new ColumnChoice(rest.substring(0, colon), reversed, Units.spell(unit))
        : new ColumnChoice(rest, reversed, "");
  }

  /** Finds it among the labels, which are keyed by their column from 0. */
  public int in(Map<Integer, String> labels, Option option) {
    if (column.matches("\\d{1,5}") && labels.containsKey(Integer.parseInt(column) - 1)) {
      return Integer.parseInt(column) - 1;
    }
    String wanted = Heading.plain(column);
    List<Integer> found =
        labels.entrySet().stream()
            .filter(
                entry ->
                    Heading.plain(entry.getValue()).equals(wanted)
                        || Heading.of(entry.getValue(), "").stem().equals(wanted))
            .map(Map.Entry::getKey)
            .toList();
    if (found.size() == 1) {
      return found.get(0);
    }
    ReadingRemedy remedy =
        found.isEmpty() ? ReadingRemedy.NO_SUCH_COLUMN : ReadingRemedy.SEVERAL_SUCH_COLUMNS;
    throw remedy.refusal(
        Formatting.of(option),
        Formatting.quote(column),
        new TreeMap<>(labels)
                .entrySet().stream()
                    .limit(LISTED)
                    .map(entry -> entry.getKey() + 1 + " " + Formatting.quote(entry.getValue()))
                    .collect(Collectors.joining(", "))
            + (labels.size() > LISTED ? " and so on" : ""));
  }
}
