package carpus.hal.recordings;

import carpus.hal.Axes;
import carpus.hal.Checks;
import carpus.hal.Formatting;
import carpus.hal.recordings.signals.Channel;
import carpus.hal.recordings.signals.Heading;
import carpus.hal.recordings.signals.ReadingRemedy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What the codes in one column mean, as the user wrote it: {@code 9:0=rest,1=flexion,2=extension}.
 *
 * @param cuesByCode for each code, the cue on each axis that it moves
 */
record ClassCodes(String column, Map<Double, Map<String, Double>> cuesByCode) {
  private static final Pattern WHOLE = Pattern.compile("(.+):([^:]*=[^:]*)");
  private static final Pattern CODE =
      Pattern.compile(" *(-?\\d{1,9}(?:\\.\\d{1,9})?) *=(.*\\p{L}.*)");
  private static final Map<String, Map<String, Double>> MOVEMENTS =
      Map.of(
          "rest",
          Map.of(),
          "flexion",
          Map.of(Axes.FLEXION, 1.0),
          "extension",
          Map.of(Axes.FLEXION, -1.0),
          "radial",
          Map.of(Axes.DEVIATION, 1.0),
          "ulnar",
          Map.of(Axes.DEVIATION, -1.0),
          "pronation",
          Map.of(Axes.ROTATION, 1.0),
          "supination",
          Map.of(Axes.ROTATION, -1.0),
          "close",
          Map.of(Axes.GRIP, 1.0),
          "open",
          Map.of(Axes.GRIP, -1.0));

  /** A name that is no movement of the wrist or hand gets an axis of its own, with a warning. */
  static ClassCodes parse(String text, Consumer<String> warnings) {
    Matcher whole = WHOLE.matcher(text);
    if (!whole.matches()) {
      throw ReadingRemedy.NOT_CLASSES.refusal(Formatting.quote(text));
    }
    Map<Double, Map<String, Double>> cuesByCode = new LinkedHashMap<>();
    for (String entry : whole.group(2).split(",", -1)) {
      Matcher code = CODE.matcher(entry);
      if (!code.matches()
          || cuesByCode.put(Double.parseDouble(code.group(1)) + 0.0, cues(code.group(2), warnings))
              != null) {
        throw ReadingRemedy.NOT_CLASSES.refusal(Formatting.quote(entry));
      }
    }
    Checks.require(
        cuesByCode.values().stream().anyMatch(cues -> !cues.isEmpty()),
        "its classes name only rest. Name a movement too.");
    return new ClassCodes(whole.group(1), cuesByCode);
  }

  /** A cue for each axis that any class moves. */
  List<Channel> cuesFrom(Channel codes) {
    return cuesByCode.values().stream()
        .flatMap(cues -> cues.keySet().stream())
        .distinct()
        .map(
            axis ->
                codes.decoded(
                    axis + Axes.CUE_SUFFIX,
                    cuesByCode.entrySet().stream()
                        .collect(
                            Collectors.toMap(
                                Map.Entry::getKey,
                                code -> code.getValue().getOrDefault(axis, 0.0)))))
        .toList();
  }

  private static Map<String, Double> cues(String names, Consumer<String> warnings) {
    Map<String, Double> cues = new LinkedHashMap<>();
    for (String written : names.split("\\+", -1)) {
      String name = Heading.plain(written).replaceAll("^(wrist|hand)_|_(deviation|hand)$", "");
      if (!MOVEMENTS.containsKey(name)) {
        warnings.accept(
            "the class "
                + Formatting.quote(written)
                + " is none of "
                + String.join(", ", new TreeSet<>(MOVEMENTS.keySet()))
                + ". It gets an axis of its own, which moves no robot.");
      }
      cues.putAll(MOVEMENTS.getOrDefault(name, Map.of(name, 1.0)));
    }
    return cues;
  }
}
