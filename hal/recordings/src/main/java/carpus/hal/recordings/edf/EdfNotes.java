package carpus.hal.recordings.edf;

import static java.nio.charset.StandardCharsets.UTF_8;

import carpus.hal.recordings.signals.Annotation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Annotations as EDF+ stores them, and the two that tell what is not a true sample. */
public final class EdfNotes {
  /** The last record is padded from here on. EDFlib uses the same words. */
  public static final String END = "Recording ends";

  /** Followed by a label: over this stretch that signal only repeats its nearest value. */
  public static final String NO_SAMPLES = "No samples of ";

  private static final char AFTER_TEXT = 0x14;
  private static final char BEFORE_DURATION = 0x15;
  private static final Pattern TIMING =
      Pattern.compile("([-+]\\d{1,12}(?:\\.\\d{0,30})?)(?:\\x15(\\d{1,12}(?:\\.\\d{0,30})?))?");

  private EdfNotes() {}

  /** A record's first annotation has no text, and gives the record's own time. */
  static List<Annotation> parse(byte[] bytes) {
    List<Annotation> found = new ArrayList<>();
    for (String list : new String(bytes, UTF_8).split("\0+", -1)) {
      String[] parts = list.split(String.valueOf(AFTER_TEXT), -1);
      Matcher timing = TIMING.matcher(parts[0]);
      for (int text = 1; text < parts.length - 1 && timing.matches(); text++) {
        found.add(
            new Annotation(
                Double.parseDouble(timing.group(1)),
                timing.group(2) == null ? 0 : Double.parseDouble(timing.group(2)),
                parts[text]));
      }
    }
    return found;
  }

  public static byte[] bytes(Annotation note) {
    return ((note.onsetS() < 0 ? "-" : "+")
            + seconds(note.onsetS())
            + (note.durationS() > 0 ? BEFORE_DURATION + seconds(note.durationS()) : "")
            + AFTER_TEXT
            + note.text().replaceAll("\\p{Cc}", " ")
            + AFTER_TEXT
            + '\0')
        .getBytes(UTF_8);
  }

  private static String seconds(double value) {
    return BigDecimal.valueOf(Math.abs(value))
        .setScale(7, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
