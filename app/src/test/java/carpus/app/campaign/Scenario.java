package carpus.app.campaign;

import carpus.app.Lab;
import carpus.app.rig.RigChoice;
import carpus.app.rig.Source;
import carpus.app.session.Operator;
import carpus.controller.decoder.Model;
import carpus.controller.json.Json;
import carpus.controller.range.Directions;
import carpus.controller.range.WristRange;
import carpus.controller.safety.SafetyState;
import carpus.controller.tick.Command;
import carpus.hal.Pose;
import carpus.hal.Posture;
import carpus.hal.Side;
import carpus.hal.Words;
import carpus.simulator.fault.FaultKind;
import carpus.simulator.fault.Injection;
import carpus.simulator.patient.Person;
import carpus.simulator.patient.Severity;
import carpus.therapy.prescription.ExerciseKind;
import carpus.therapy.prescription.Mode;
import carpus.therapy.prescription.Trigger;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One random session: its patient, rig, prescription, faults and commands all follow from a seed.
 */
final class Scenario {
  private static final double LENGTH_S = 20;
  private static final Map<String, Model> MODELS = new ConcurrentHashMap<>();

  final Lab lab;
  final String json;

  /** The patient never tries, so whatever moves the wrist by EMG is noise. */
  final boolean effortless;

  private final SplittableRandom random;

  Scenario(long seed) {
    random = new SplittableRandom(seed);
    Severity severity = pick(Severity.values());
    Side side = pick(Side.values());
    boolean hasEmg = chance(0.85);
    var patient = new Source.Simulated(severity);
    var choice =
        new RigChoice(
            hasEmg ? patient : new Source.None(),
            !hasEmg || chance(0.7) ? patient : new Source.None(),
            chance(0.92) ? RigChoice.Robot.SIM : RigChoice.Robot.NONE,
            null,
            seed);
    json = prescription(side, choice).toString();
    lab = new Lab(choice, json);
    lab.model = hasEmg ? model(severity, side) : null;
    lab.faults = faults(choice);
    if (chance(0.1)) {
      // A wrist that has curled since it was measured, perhaps to outside its range.
      Pose rest = lab.prescription.range().rest();
      lab.with(
          new Person(
              severity.impairment(),
              side,
              new Pose(
                  Math.min(70, rest.flexionDeg() + random.nextDouble(45)), rest.deviationDeg()),
              Double.NEGATIVE_INFINITY,
              seed));
    }
    effortless = lab.faults.stream().anyMatch(fault -> fault.kind().isDisturbance()) && chance(0.8);
    if (effortless) {
      lab.with(lab.station.person().with(severity.impairment().withoutEffort()));
    }
  }

  /** Someone who presses buttons at random, mostly to carry on, and sometimes over a slow link. */
  Operator operator() {
    return (frame, mailbox) -> {
      boolean armed = frame.outputs.state == SafetyState.ARMED;
      if (chance(armed ? 0.002 : 0.04)) {
        Command command =
            armed || chance(0.2)
                ? pick(
                    Command.ARM, Command.ARM_EASING_IN, Command.PAUSE, Command.RESET, Command.SKIP)
                : frame.outputs.state == SafetyState.FAULT
                    ? Command.RESET
                    : pick(Command.ARM, Command.ARM_EASING_IN);
        mailbox.send(
            command, frame.inputs.timeNanos - (chance(0.1) ? random.nextLong(1_000_000_000) : 0));
      }
      return frame.timeS() < LENGTH_S;
    };
  }

  private ObjectNode prescription(Side side, RigChoice choice) {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("side", Words.of(side))
            .put("posture", Words.of(pick(Posture.values())));
    var rest =
        chance(0.3) ? new Pose(random.nextDouble(-5, 40), random.nextDouble(-5, 2)) : Pose.NEUTRAL;
    json.set("rest", Json.toTree(rest));
    json.set("limits", limits(rest));
    json.putObject("assistance").put("min", 0.05).put("start", random.nextDouble(0.05, 1));
    json.put("trigger", Words.of(pick(Trigger.values()))).put("dead_zone", random.nextDouble(0.2));
    ArrayNode blocks = json.putArray("exercises");
    for (int i = random.nextInt(1, 4); i > 0; i--) {
      ExerciseKind exercise = pick(ExerciseKind.values());
      Mode mode = pick(Mode.values());
      boolean blind =
          choice.robot() == RigChoice.Robot.NONE && choice.angles() instanceof Source.None;
      if ((mode.needsEmg()
              && (exercise == ExerciseKind.STRETCH || choice.emg() instanceof Source.None))
          || (mode == Mode.ACTIVE && blind)) {
        mode = Mode.PASSIVE;
      }
      ObjectNode block =
          blocks
              .addObject()
              .put("exercise", Words.of(exercise))
              .put("mode", Words.of(mode))
              .put("order", "shuffled")
              .put("amplitude", chance(0.3) ? 1 : random.nextDouble(0.5, 1))
              .put("hold_s", random.nextDouble(2))
              .put("rest_s", random.nextDouble(1));
      if (exercise == ExerciseKind.STRETCH || exercise == ExerciseKind.TWELVE_DIRECTIONS) {
        block.putArray("directions").add(random.nextInt(1, 7)).add(random.nextInt(7, 13));
      }
    }
    return json;
  }

  private ObjectNode limits(Pose rest) {
    ObjectNode limits =
        JsonNodeFactory.instance
            .objectNode()
            .put("speed_deg_s", random.nextDouble(5, 90))
            .put("acceleration_deg_s2", random.nextDouble(20, 1000))
            .put("torque_nm", random.nextDouble(0.1, 1.5));
    if (chance(0.3)) {
      ArrayNode twelve = limits.putArray("directions_deg");
      Directions.ALL.forEach(
          direction -> twelve.add(WristRange.alongDeg(rest, direction) + random.nextDouble(4, 22)));
      return limits;
    }
    return limits
        .put("flexion_deg", rest.flexionDeg() + random.nextDouble(5, 40))
        .put("extension_deg", -rest.flexionDeg() + random.nextDouble(5, 55))
        .put("radial_deg", rest.deviationDeg() + random.nextDouble(3, 22))
        .put("ulnar_deg", -rest.deviationDeg() + random.nextDouble(3, 35));
  }

  /** One after another, since a deadline is promised for a single fault at a time. */
  private List<Injection> faults(RigChoice choice) {
    List<Injection> faults = new ArrayList<>();
    for (double startS = random.nextDouble(12);
        startS < LENGTH_S - 2;
        startS += random.nextDouble(3.5, 12)) {
      FaultKind kind =
          chance(0.3) ? pick(FaultKind.SPASM, FaultKind.JAM) : pick(FaultKind.values());
      if (choice.lackFor(kind).isEmpty()) {
        faults.add(new Injection(kind, startS, Math.min(3, kind.at(startS).durationS())));
      }
    }
    return faults;
  }

  private static Model model(Severity severity, Side side) {
    return MODELS.computeIfAbsent(
        severity + " " + side,
        key ->
            new Lab(severity, 1, Lab.json("proportional", "'side': '" + Words.of(side) + "'"))
                .calibrated()
                .model);
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
