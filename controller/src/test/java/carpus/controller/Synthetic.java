package carpus.controller;

import carpus.controller.decoder.Model;
import carpus.controller.range.WristRange;
import carpus.controller.training.Method;
import carpus.controller.training.Trainer;
import carpus.controller.training.TrainingOptions;
import carpus.hal.EmgFormat;
import carpus.hal.MemoryRecording;
import carpus.hal.Pose;
import carpus.hal.Recording;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;

/**
 * Noise whose loudness follows cues: channels take turns to answer flexion, extension, radial,
 * ulnar.
 */
public final class Synthetic {
  public static final List<String> AXES = List.of("flexion_cue", "deviation_cue");
  public static final EmgFormat FORMAT = EmgFormat.numbered(4, 1000);
  public static final WristRange RANGE = WristRange.ofFour(Pose.NEUTRAL, 40, 35, 12, 20);
  public static final Model MODEL =
      Trainer.train(List.of(run(1, FORMAT)), TrainingOptions.of(Method.TWO_BAND));

  private Synthetic() {}

  /** Two seconds each of rest and the four cues. */
  public static MemoryRecording run(long seed, EmgFormat format) {
    double[][] cues = {{0, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}};
    var random = new Random(seed);
    var recording = new MemoryRecording("run " + seed, format, AXES);
    for (int i = 0; i < 10 * format.rateHz(); i++) {
      double timeS = i / format.rateHz();
      double[] cue = cues[(int) (timeS / 2)];
      double[] frame = new double[format.channelCount()];
      fill(frame, cue[0], cue[1], random);
      recording.add(timeS, frame, cue);
    }
    return recording;
  }

  public static void fill(double[] frame, double flexion, double deviation, Random random) {
    double[] efforts = {flexion, -flexion, deviation, -deviation};
    for (int channel = 0; channel < frame.length; channel++) {
      frame[channel] =
          500
              + random.nextGaussian()
                  * (1 + Math.hypot(flexion, deviation) + 10 * Math.max(0, efforts[channel % 4]));
    }
  }

  /** The same run with each frame changed in place. */
  public static MemoryRecording changed(Recording run, BiConsumer<Double, double[]> change) {
    var copy = new MemoryRecording(run.name(), run.format(), run.axes());
    run.play(
        (timeS, emg, labels) -> {
          double[] frame = emg.clone();
          change.accept(timeS, frame);
          copy.add(timeS, frame, labels);
        });
    return copy;
  }
}
