package example;

import carpus.controller.decoder.Decoder;
import carpus.controller.decoder.Model;
import carpus.controller.json.Json;
import carpus.controller.training.Method;
import carpus.controller.training.Trainer;
import carpus.controller.training.TrainingOptions;
import carpus.hal.EmgFormat;
import carpus.hal.Recording;
import java.util.List;

/** Turns frames of EMG into a flexion angle. */
public final class FlexionDecoder {
  private final Decoder decoder;
  private final int flexion;

  /** Takes a model file's text, from {@link #train} or from {@code carpus train}. */
  public FlexionDecoder(String modelJson, EmgFormat amplifier) {
    Model model = Model.fromJson(Json.parse(modelJson));
    decoder = new Decoder(model, amplifier);
    flexion = model.axes().indexOf("flexion_deg");
  }

  public static String train(Recording run) {
    return Json.write(Trainer.train(List.of(run), TrainingOptions.of(Method.TWO_BAND)));
  }

  /** Takes one sample of each channel. The angle is NaN until the decoder's window has filled. */
  public double flexionDeg(double[] frame) {
    decoder.push(frame);
    return decoder.output(flexion);
  }
}
