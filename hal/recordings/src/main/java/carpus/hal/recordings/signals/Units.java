package carpus.hal.recordings.signals;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The units that recordings come in, under one spelling each. */
public final class Units {
  public static final String DEGREES = "deg";
  public static final String COUNTS = "counts";
  public static final Map<String, Double> SECONDS_PER =
      Map.of("s", 1.0, "ms", 1e-3, "us", 1e-6, "ns", 1e-9, "min", 60.0);

  /** Counts are Biometrics', whose default scales are 180 degrees and 3 mV for 4000. */
  public static final Map<String, Double> DEGREES_PER =
      Map.of(DEGREES, 1.0, "rad", 180 / Math.PI, COUNTS, 0.045);

  public static final Map<String, Double> MICROVOLTS_PER =
      Map.of("V", 1e6, "mV", 1e3, "uV", 1.0, COUNTS, 0.75);

  private static final Map<String, String> SPELLINGS =
      Map.ofEntries(
          Map.entry(DEGREES, "[°º]|degs?|degrees?|degr[eé]s?|grad(os|i|en)?"),
          Map.entry("rad", "rad|radians?"),
          Map.entry("V", "v|volts?"),
          Map.entry("mV", "mv|millivolts?"),
          Map.entry("uV", "[uµμ]v|microvolts?"),
          Map.entry("s", "s|secs?|seconds?"),
          Map.entry("ms", "ms|msecs?|millis|milliseconds?"),
          Map.entry("us", "[uµμ]s|micros|microseconds?"),
          Map.entry("ns", "ns|nanos|nanoseconds?"),
          Map.entry("min", "minutes?"),
          Map.entry(COUNTS, "counts?"));
  private static final Map<String, Pattern> PATTERNS =
      SPELLINGS.keySet().stream()
          .collect(Collectors.toMap(unit -> unit, unit -> Pattern.compile(SPELLINGS.get(unit))));

  private Units() {}

  /** A unit that is not known keeps its own spelling. */
  public static String spell(String written) {
    String bare = written.replaceAll("[\\[\\]()\\p{Cc}]", "").strip();
    String lower = bare.toLowerCase(Locale.ROOT);
    return PATTERNS.entrySet().stream()
        .filter(unit -> unit.getValue().matcher(lower).matches())
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(bare);
  }

  public static boolean isKnown(String written) {
    return SPELLINGS.containsKey(spell(written));
  }

  static boolean isAngle(String unit) {
    return DEGREES_PER.containsKey(unit) && !unit.equals(COUNTS);
  }
}
