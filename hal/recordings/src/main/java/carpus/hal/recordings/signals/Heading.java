package carpus.hal.recordings.signals;

import carpus.hal.Axes;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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
  private static final Pattern EMG = Pattern.compile("(?:.*_)?s?emg.*|.*emg\\d*");

  /** What an amplifier writes beside its EMG, often under the same name. */
  private static final Pattern NOT_EMG =
      Pattern.compile(
          "(?:.*_)?(?:status|counter|sample_index|seq|sequence|frame|packet|trigger|marker|label|class|timestamp|battery|acc|accel|gyro)\\d*(?:_.*)?");

  private static final Pattern EMG_MAKER =
      Pattern.compile("(?i).*(?:emg|delsys|trigno|noraxon|cometa|myon|zerowire).*");

  /** Rad is also the end of brachioradialis and of two carpi muscles. */
  private static final Pattern NAMES_ANGLE =
      Pattern.compile(
          "(?:.*_)?(?:flexion|extension|deviation|rotation|pronation|supination|angle|wrist|elbow|knee|joint|position|roll|pitch|yaw|theta|phi|[a-z]?\\d*)(?:_[lr]|_?\\d+)?");

  private static final Pattern OTHER_UNIT =
      Pattern.compile(
          "(?i)[mk]?g|[mk]?n|n[ .]?m{1,2}|[cm]?m|k?hz|%\\w*|a\\.?u\\.?|[^ /]{1,6}/[^ /]{1,6}");
  private static final Pattern TIME =
      Pattern.compile(
          "t|(?:.*_)?time_series|(?:(?:elapsed|unix|date|clock|system|device)_?)?(?:time|timestamps?|zeit|temps|tiempo|tempo|tijd)(?:_.*)?");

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
                unitIn(bracketed.group(bracketed.group(2) == null ? 3 : 2)))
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
    return EMG.matcher(stem).matches() && couldBeEmg() ? Channel.Kind.EMG : Channel.Kind.OTHER;
  }

  /** For a channel that is known by its device, as in a motion capture system's export. */
  public boolean isEmgOf(String device) {
    return EMG_MAKER.matcher(device).matches()
        && Units.MICROVOLTS_PER.containsKey(unit)
        && couldBeEmg();
  }

  /** Of a time; empty if it is not stated. */
  public String timeUnit() {
    return Stream.of(unit, Units.spell(stem))
        .filter(Units.SECONDS_PER::containsKey)
        .findFirst()
        .orElse("");
  }

  /** Delsys heads its time columns "X[s]". */
  public boolean isTime() {
    return TIME.matcher(stem).matches()
        || (stem.equals("x") && unit.equals("s"))
        || Units.SECONDS_PER.containsKey(Units.spell(stem));
  }

  private boolean couldBeEmg() {
    return !isTime() && !NOT_EMG.matcher(stem).matches();
  }

  /** Brackets also hold sides, rates and filters. */
  private static String unitIn(String brackets) {
    return Units.isKnown(brackets)
            || brackets.equals("min")
            || OTHER_UNIT.matcher(brackets.strip()).matches()
        ? Units.spell(brackets)
        : "";
  }

  /** The last word of {@code emg_1_mv} is a unit, but that of {@code emg_v} is a name. */
  private Heading withoutUnitWord() {
    Matcher words = LAST_WORD.matcher(stem);
    if (!words.matches()) {
      return this;
    }
    var shorter = new Heading(words.group(1), Units.spell(words.group(2)));
    boolean fits =
        (Units.isAngle(shorter.unit)
                && (words.group(2).startsWith("deg")
                    || NAMES_ANGLE.matcher(shorter.stem).matches()))
            || (Units.SECONDS_PER.containsKey(shorter.unit) && shorter.isTime())
            || (Units.MICROVOLTS_PER.containsKey(shorter.unit) && !shorter.stem.equals("emg"));
    if (!fits) {
      return this;
    }
    return Units.isKnown(unit) ? new Heading(shorter.stem, unit) : shorter;
  }
}
