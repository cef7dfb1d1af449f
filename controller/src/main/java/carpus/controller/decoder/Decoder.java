package carpus.controller.decoder;

import carpus.controller.feature.FeatureStream;
import carpus.hal.EmgFormat;
import carpus.hal.Recording;
import java.util.Arrays;
import java.util.function.DoubleConsumer;

/**
 * Runs a model on a stream of frames. Prediction, replay and the live loop all use this one class,
 * and training uses its two stages. It is causal, and never allocates.
 */
public final class Decoder {
  private final FeatureStream features;
  private final Regressor.Running regressor;
  private final double[] outputs;

  /** Refuses a source that does not fit the model. */
  public Decoder(Model model, EmgFormat source) {
    this(model, source, model.regressor().start());
  }

  private Decoder(Model model, EmgFormat source, Regressor.Running regressor) {
    features = model.features().start(model.emg().columnsIn(source));
    this.regressor = regressor;
    outputs = new double[model.axes().size()];
    Arrays.fill(outputs, Double.NaN);
  }

  /** For a session, whose own gate decides whether the person is trying. */
  public static Decoder steering(Model model, EmgFormat source) {
    return new Decoder(model, source, model.regressor().startSteering());
  }

  /** Takes one sample of every channel, and tells whether it completed a new decision. */
  public boolean push(double[] frame) {
    boolean decided = features.push(frame);
    if (decided) {
      regressor.predict(features.values(), outputs);
    }
    return decided;
  }

  /** Starts afresh on a whole recording, and gives the time of each decision as it is made. */
  public void decode(Recording recording, DoubleConsumer decided) {
    reset();
    recording.play(
        (timeS, emg, labels) -> {
          if (push(emg)) {
            decided.accept(timeS);
          }
        });
  }

  /** The newest decision on one of the model's axes; NaN before the first. */
  public double output(int axis) {
    return outputs[axis];
  }

  public void reset() {
    features.reset();
    Arrays.fill(outputs, Double.NaN);
  }
}
