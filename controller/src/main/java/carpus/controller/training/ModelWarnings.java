package carpus.controller.training;

import carpus.controller.decoder.Gate;
import carpus.controller.decoder.PatternGate;
import java.util.Optional;

/** Finds a model that fails even on the data that it was trained on. */
final class ModelWarnings {
  private static final double LEAST_HEARD_SHARE = 0.4;

  private ModelWarnings() {}

  static Optional<String> of(PatternGate gate, Efforts efforts) {
    double heard =
        GateFitter.readings(gate.kernel(), efforts.work())
            .map(reading -> reading - gate.caution() >= (Gate.SHUT + Gate.OPEN) / 2 ? 1 : 0)
            .average()
            .orElseThrow();
    return heard >= LEAST_HEARD_SHARE
        ? Optional.empty()
        : Optional.of(
            "Warning: this model would hardly ever move. Only "
                + Math.round(100 * heard)
                + "% of the efforts in training can be told from rest. Check the electrodes and"
                + " the labels, and record again with fuller rests and firmer efforts.");
  }
}
