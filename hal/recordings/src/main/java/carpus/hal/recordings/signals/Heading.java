package carpus.hal.recordings.signals;

import carpus.hal.Axes;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column's label, taken apart: "EMG 1 (mV)" is {@code emg_1} in mV.
 *
 * @param stem letters, digits and underscores only, so it is safe in a spreadsheet
 */
public record Heading(String stem, String unit) {
  private static final int LONGEST_CHARS = 200;
  private static final Pattern BRACKETED_UNIT =
      Pattern.compile("(.+?)\\s*(?:[(\\[]([^()\\[\\]]*)[)\\]]|(°))");
  private static final Pattern LAST_WORD = Pattern.compile("(.+?)(?:_in)?_([^_]+)");
  private static final Pattern EMG = Pattern.compile("(?:.*_)?s?emg(?:\\d.*|_.*)?");
  private static final Pattern TIME =
      Pattern.compile(
          "t|(?:.*_)?time_series|(?:elapsed_)?(?:time|timestamps?|zeit|temps|tiempo|tempo|tijd)(?:_.*)?");

  /** A unit that is stated apart, as in a row of units, wins over the label's. */
  public static Heading of(String label, String statedUnit) {
    String text =
        label
            .substring(0, Math.min(label.length(), LONGEST_CHARS))
            .replaceAll("[\\s\\h]+", " ")
            .strip();
    Matcher bracketed = BRACKETED_UNIT.matcher(text);
    Heading heading =
        bracketed.matches()
            ? new Heading(
                plain(bracketed.group(1)),
                Units.spell(bracketed.group(bracketed.group(2) == null ? 3 : 2)))
            : new Heading(plain(text), "");
    heading = heading.withoutUnitWord();
    return statedUnit.isBlank() ? heading : new Heading(heading.stem, Units.spell(statedUnit));
  }

  /** Lower case without accents, and with an underscore for each run of anything else. */
  public static String plain(String text) {
    return Normalizer.normalize(text.replaceAll("(?<=[a-z]{2})(?=[A-Z])", " "), Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\d]+", "_")
        .replaceAll("^_|_$", "");
  }

  public Channel.Kind kind() {
    if (Axes.isCue(stem)) {
      return Channel.Kind.CUE;
    }
    if (Units.isAngle(unit)) {
      return Channel.Kind.ANGLE;
    }
    return EMG.matcher(stem).matches() && !isTime() ? Channel.Kind.EMG : Channel.Kind.OTHER;
  }

  /** Delsys heads its time columns "X[s]". */
  public boolean isTime() {
    return TIME.matcher(stem).matches()
        || (stem.equals("x") && unit.equals("s"))
        || Units.SECONDS_PER.containsKey(Units.spell(stem));
  }

  /** The last word of {@code emg_1_mv} is a unit, but that of {@code emg_v} is a name. */
  private Heading withoutUnitWord() {
    Matcher words = LAST_WORD.matcher(stem);
    if (!words.matches()) {
      return this;
    }
    var shorter = new Heading(words.group(1), Units.spell(words.group(2)));
    boolean fits =
        Units.isAngle(shorter.unit)
            || (Units.SECONDS_PER.containsKey(shorter.unit) && shorter.isTime())
            || (Units.MICROVOLTS_PER.containsKey(shorter.unit) && !shorter.stem.equals("emg"));
    if (!fits) {
      return this;
    }
    return Units.isKnown(unit) ? new Heading(shorter.stem, unit) : shorter;
  }
}
