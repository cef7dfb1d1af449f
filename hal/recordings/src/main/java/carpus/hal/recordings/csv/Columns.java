package carpus.hal.recordings.csv;

import carpus.hal.Axes;
import carpus.hal.BadInputException;
import carpus.hal.Words;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Which column of a file holds what. Columns with other names are passed over. */
record Columns(int time, int[] emg, List<String> emgNames, int[] axes, List<String> axisNames) {
  private static final String EXAMPLE = "time_s,emg_1,emg_2,flexion_deg";
  private static final Pattern EMG = Pattern.compile("emg_?\\d{1,9}|emg_\\w+");

  static Columns of(List<String> header) {
    List<String> names = header.stream().map(Columns::normalise).toList();
    int[] emg = find(names, name -> EMG.matcher(name).matches() && !isLabel(name));
    int[] axes = find(names, Columns::isLabel);
    int[] time = find(names, "time_s"::equals);
    if (emg.length == 0 && axes.length == 0) {
      throw new BadInputException(
          "the first line names no EMG or angle column. Start the file with a header such as "
              + EXAMPLE
              + ".");
    }
    for (String name : names) {
      boolean nearMiss = name.startsWith("emg") || name.startsWith("time");
      if (nearMiss
          && !EMG.matcher(name).matches()
          && (name.startsWith("emg") || time.length == 0)) {
        throw new BadInputException(
            "column "
                + Words.quote(header.get(names.indexOf(name)))
                + " is not a name that Carpus knows. Rename it in the style of "
                + EXAMPLE
                + ".");
      }
    }
    return new Columns(
        time.length == 0 ? -1 : time[0], emg, pick(names, emg), axes, pick(names, axes));
  }

  boolean hasTime() {
    return time >= 0;
  }

  private static boolean isLabel(String name) {
    return Axes.isAngle(name) || Axes.isCue(name);
  }

  /** "Time (s)" is {@code time_s}. What is left is safe to print and to put in a spreadsheet. */
  private static String normalise(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", "_").replaceAll("^_|_$", "");
  }

  private static int[] find(List<String> names, Predicate<String> wanted) {
    int[] found = IntStream.range(0, names.size()).filter(i -> wanted.test(names.get(i))).toArray();
    Set<String> seen = new HashSet<>();
    for (int column : found) {
      if (!seen.add(names.get(column))) {
        throw new BadInputException(
            "two columns are named " + names.get(column) + ". Rename or remove one.");
      }
    }
    return found;
  }

  private static List<String> pick(List<String> names, int[] columns) {
    return Arrays.stream(columns).mapToObj(names::get).toList();
  }
}
