package carpus.controller.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import carpus.controller.Synthetic;
import carpus.controller.json.Json;
import carpus.hal.BadInputException;
import carpus.hal.EmgFormat;
import carpus.hal.MemoryRecording;
import carpus.hal.Recording;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecoderTest {
  private final MemoryRecording run = Synthetic.run(2, Synthetic.FORMAT);

  @Test
  void outputDoesNotDependOnLaterSamples() {
    List<Double> whole = decode(Synthetic.MODEL, run);
    List<Double> altered =
        decode(
            Synthetic.MODEL,
            Synthetic.changed(run, (timeS, frame) -> frame[0] *= timeS >= 3 ? 2 : 1));
    int decisionsInThreeSeconds = 291;
    assertThat(altered.subList(0, decisionsInThreeSeconds))
        .isEqualTo(whole.subList(0, decisionsInThreeSeconds));
    assertThat(altered.get(decisionsInThreeSeconds))
        .isNotEqualTo(whole.get(decisionsInThreeSeconds));
  }

  @Test
  void aSavedModelGivesTheSameBits() {
    assertThat(decode(Model.fromJson(Json.parse(Json.write(Synthetic.MODEL))), run))
        .isEqualTo(decode(Synthetic.MODEL, run));
  }

  @Test
  void inputUnlikeTrainingGivesBoundedOutput() {
    assertThat(
            decode(
                Synthetic.MODEL,
                Synthetic.changed(
                    run,
                    (timeS, frame) -> {
                      frame[0] *= 1e9;
                      frame[1] = 0;
                    })))
        .allMatch(output -> Math.abs(output) < 2);
  }

  @Test
  void channelsAreFoundByName() {
    var reordered =
        new MemoryRecording(
            "reordered",
            new EmgFormat(List.of("emg_4", "emg_3", "emg_2", "emg_1"), 1000),
            run.axes());
    run.play(
        (timeS, emg, labels) ->
            reordered.add(timeS, new double[] {emg[3], emg[2], emg[1], emg[0]}, labels));
    assertThat(decode(Synthetic.MODEL, reordered)).isEqualTo(decode(Synthetic.MODEL, run));
  }

  @ParameterizedTest
  @CsvSource({
    "3, 1000, has 3 EMG channels",
    "5, 1000, has 5 EMG channels",
    "4, 2000, sampled at 2000 Hz"
  })
  void anotherSetUpIsRefused(int channelCount, double rateHz, String complaint) {
    assertThatThrownBy(() -> new Decoder(Synthetic.MODEL, EmgFormat.numbered(channelCount, rateHz)))
        .hasMessageContaining(complaint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                    | version | 3      | Upgrade Carpus
          ''                    | format  | "x"    | is not a carpus-model file
          ''                    | methd   | "x"    | Did you mean "method"
          ''                    | axes    | null   | axes is missing
          /regressor            | bias    | [1]    | regressor.bias has 1 values, not 2
          /regressor            | weights | "x"    | regressor.weights has a wrong value
          /features/bands/0/sections/0 | a2      | 3      | unstable
          /emg                  | used    | ["x"]  | used must name
          """)
  void aDamagedModelIsRefusedByKey(String place, String key, String value, String complaint) {
    ObjectNode tree = Json.toTree(Synthetic.MODEL);
    JsonNode parent = tree.at(place);
    ((ObjectNode) parent).set(key, Json.parse("{\"v\": " + value + "}").get("v"));
    assertThatThrownBy(() -> Model.fromJson(tree))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(complaint);
  }

  private static List<Double> decode(Model model, Recording recording) {
    var decoder = new Decoder(model, recording.format());
    List<Double> outputs = new ArrayList<>();
    recording.play(
        (timeS, emg, labels) -> {
          if (decoder.push(emg)) {
            outputs.add(decoder.output(0));
          }
        });
    return outputs;
  }
}
