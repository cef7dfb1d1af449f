package carpus.controller.decoder;

import carpus.controller.feature.Features;
import carpus.controller.json.Checks;
import carpus.controller.json.Json;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * Everything that turns one person's EMG into movement. It needs no defaults from the program, so
 * it gives the same output in every later version.
 *
 * @param axes the outputs' names, which also give their unit
 * @param muscles what rest and effort looked like in training
 * @param shaping what a session does to the outputs
 */
public record Model(
    String format,
    int version,
    String method,
    Origin origin,
    Electrodes emg,
    List<String> axes,
    Features features,
    Regressor regressor,
    MuscleProfile muscles,
    Shaping shaping) {
  public static final String FORMAT = "carpus-model";
  public static final int VERSION = 1;

  public Model {
    axes = List.copyOf(axes);
    Checks.require(
        !axes.isEmpty() && axes.stream().allMatch(axis -> axis.matches("[\\p{L}\\d_]+_(deg|cue)")),
        "axes must be names that end in _deg or _cue.");
    regressor.checkShape(features.count(emg.used().size()), axes.size());
    Checks.requireNumbers("muscles.rest_levels", emg.used().size(), muscles.restLevels());
    Checks.requireNumbers("shaping.rest_output", axes.size(), shaping.restOutput());
  }

  public static Model fromJson(JsonNode tree) {
    return Json.readVersioned(
        tree, FORMAT, VERSION, Model.class, "Make it again with carpus train or carpus calibrate.");
  }
}
