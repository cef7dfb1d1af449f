package carpus.hal.recordings.text;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a Trigno export says of one channel, on a line above its table. */
record DelsysHeader(int line, double rateHz, long count, String unit) {
  private static final Pattern LINE =
      Pattern.compile(
          "\"?Label: (.*) Sampling frequency: (\\d+(?:[.,]\\d+)?(?:[eE][-+]?\\d+)?) Number of"
              + " points: (\\d{1,12}) .*?(?<!Domain )Unit: (.*?) ?Domain Unit:.*");

  /** By the channels' labels. It is empty for any other text. */
  static Map<String, DelsysHeader> of(TextSource text) {
    Map<String, DelsysHeader> channels = new HashMap<>();
    for (int index = 0; index < text.head().size(); index++) {
      Matcher parts = LINE.matcher(text.titleLine(index));
      if (parts.matches()) {
        channels.put(
            parts.group(1).strip(),
            new DelsysHeader(
                index + 1,
                Double.parseDouble(parts.group(2).replace(',', '.')),
                Long.parseLong(parts.group(3)),
                parts.group(4)));
      }
    }
    return channels;
  }
}
