package carpus.therapy.calibration;

import carpus.controller.decoder.Model;
import carpus.controller.decoder.Origin;
import carpus.controller.decoder.Origin.LabelSource;
import carpus.controller.evaluation.Scorer;
import carpus.controller.range.WristRange;
import carpus.controller.training.Example;
import carpus.controller.training.Method;
import carpus.controller.training.Trainer;
import carpus.controller.training.TrainingOptions;
import carpus.hal.Axes;
import carpus.hal.BadInputException;
import carpus.hal.EmgFormat;
import carpus.hal.Recording;
import carpus.therapy.prescription.CalibrationPlan;
import carpus.therapy.prescription.CalibrationPlan.DecodedAxes;
import carpus.therapy.prescription.Prescription;
import carpus.therapy.setup.Prompt;
import carpus.therapy.setup.Prompter;
import carpus.therapy.setup.Take;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Calibrates a decoder on a patient, or refits one after the electrodes were put on again. */
public final class Calibration {
  /** The model, trained on every pass, and how models like it did on a pass held out. */
  public record Result(Model model, Verdict verdict) {}

  private Calibration() {}

  public static Result run(
      Prompter prompter, Prescription prescription, Method method, Consumer<String> notices) {
    CalibrationPlan plan = prescription.calibration();
    WristRange range = prescription.range();
    EmgFormat format = prompter.emg();
    checkSensors(prompter, plan.labels());
    List<List<Prompt>> script = CalibrationScript.passes(plan, range);
    List<Take> takes = prompter.run(script.stream().flatMap(List::stream).toList());
    int passLength = script.get(0).size();
    List<List<Take>> passes =
        IntStream.range(0, script.size())
            .mapToObj(pass -> takes.subList(pass * passLength, (pass + 1) * passLength))
            .toList();

    LabelSource source = plan.labels() == null ? Labelling.suitedTo(takes, range) : plan.labels();
    var labelling = new Labelling(source, plan.axes(), format, range, takes);
    List<Recording> recordings = passes.stream().map(labelling::taught).toList();
    var origin =
        new Origin(prescription.patient(), prescription.side(), prescription.posture(), source);
    Trainer trainer =
        Trainer.forRuns(recordings, new TrainingOptions(method, null, List.of(), origin, notices));
    List<List<Example>> taught = recordings.stream().map(trainer::examples).toList();
    List<List<Example>> asked =
        passes.stream().map(labelling::asked).map(trainer::examples).toList();

    var examiner = new Examiner(range, prescription.tuning(), format);
    var scorer = new Scorer(trainer.axes());
    for (int heldOut = 0; heldOut < passes.size(); heldOut++) {
      Model model = trainer.fit(without(taught, heldOut), without(asked, heldOut));
      examiner.examine(model, passes.get(heldOut));
      scorer.add(model.regressor(), taught.get(heldOut));
    }
    return new Result(
        trainer.fit(without(taught, -1), without(asked, -1)),
        examiner.verdict(source, scorer.score().r2()));
  }

  /**
   * Uses the old model's labels and axes. One pass leaves none to hold out, so the verdict is on
   * the minute that was trained on: a poor one is poor for certain, and a good one is hopeful.
   */
  public static Result refit(Prompter prompter, Prescription prescription, Model old) {
    LabelSource source = labelsOf(old);
    checkSensors(prompter, source);
    old.emg().columnsIn(prompter.emg());
    WristRange range = prescription.range();
    DecodedAxes axes = old.axes().size() == 1 ? DecodedAxes.FLEXION : DecodedAxes.BOTH;
    List<Take> pass =
        prompter.run(CalibrationScript.refit(new CalibrationPlan(source, 1, 1, axes), range));
    var labelling = new Labelling(source, axes, prompter.emg(), range, pass);
    Trainer trainer = Trainer.refitting(old, prescription.origin());
    Model model =
        trainer.fit(
            trainer.examples(labelling.taught(pass)), trainer.examples(labelling.asked(pass)));
    var examiner = new Examiner(range, prescription.tuning(), prompter.emg());
    examiner.examine(model, pass);
    return new Result(model, examiner.verdict(source, null));
  }

  public static LabelSource labelsOf(Model model) {
    LabelSource stated = model.origin().labels();
    if (stated != null) {
      return stated;
    }
    return Axes.isCue(model.axes().get(0)) ? LabelSource.CUE : LabelSource.GONIOMETER;
  }

  private static void checkSensors(Prompter prompter, @Nullable LabelSource labels) {
    if (labels == LabelSource.MIRROR && !prompter.equipment().goniometer()) {
      throw new BadInputException(
          "mirror labels need the goniometer on the other wrist. Give it with --angles.");
    }
    if (labels == LabelSource.GONIOMETER) {
      prompter.requireAngles();
    }
  }

  private static List<Example> without(List<List<Example>> passes, int leftOut) {
    return IntStream.range(0, passes.size())
        .filter(pass -> pass != leftOut)
        .mapToObj(passes::get)
        .flatMap(List::stream)
        .toList();
  }
}
