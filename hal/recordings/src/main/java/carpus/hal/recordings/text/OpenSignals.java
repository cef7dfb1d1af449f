package carpus.hal.recordings.text;

import carpus.hal.recordings.signals.HeaderNumbers;
import carpus.hal.recordings.text.Description.Column;
import carpus.hal.recordings.text.Description.Use;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * PLUX's OpenSignals, for BITalino and biosignalsplux. Its second line is JSON that describes each
 * device's columns.
 */
final class OpenSignals {

  private OpenSignals() {}

  static Optional<Description> describe(TextSource text) throws IOException {

    if (text.find("# OpenSignals Text File Format.*", 1) < 0) {
      return Optional.empty();
    }
    int end = text.require("# EndOfHeader.*", "the end of the header");
    List<JsonNode> devices = devices(text.head().get(Math.max(0, text.above(end))));
    List<Column> columns = new ArrayList<>();
    for (JsonNode device : devices) {
      JsonNode labels = device.path("column");
      // The sensors are those of its last columns.
      int firstSensor = labels.size() - device.path("sensor").size();
      for (int index = 0; index < labels.size(); index++) {
        String sensor = device.path("sensor").path(index - firstSensor).asText();
        columns.add(
            new Column(
                labels.get(index).asText(),
                "",
                sensor.toUpperCase(Locale.ROOT).contains("EMG") ? Use.EMG : Use.OTHER));
      }
    }
    return Optional.of(
        Description.of(
            "opensignals",
            text,
            end + 1,
            columns,
            HeaderNumbers.decimal(devices.get(0).path("sampling rate").asText(), "the rate"),
            Layout.Interruption.NONE));
  }

  private static List<JsonNode> devices(String line) {
    try {
      List<JsonNode> devices =
          new ObjectMapper()
              .readTree(line.substring(line.indexOf('#') + 1))
              .valueStream()
              .sorted(Comparator.comparingInt(device -> device.path("position").asInt()))
              .toList();
      if (devices.isEmpty()) {
        throw HeaderNumbers.damaged("it lists no device");
      }
      return devices;
    } catch (JsonProcessingException e) {
      throw HeaderNumbers.damaged("its list of devices is not JSON");
    }
  }
}
