package carpus.therapy.setup;

import carpus.controller.json.Json;
import carpus.controller.range.Directions;
import carpus.controller.range.WristRange;
import carpus.controller.safety.Ceilings;
import carpus.controller.safety.Limits;
import carpus.hal.BadInputException;
import carpus.hal.Pose;
import carpus.therapy.prescription.Prescription;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;

/** A first prescription for the therapist to check: the passive range, less a margin. */
public final class Proposal {
  /** The supervisor faults 5 degrees past a limit, which is then still inside the passive range. */
  private static final double MARGIN_DEG = 5;

  private static final double MARGIN_SHARE = 0.1;
  private static final double SHRINK_STEP = 0.02;
  private static final double SPEED_DEG_S = 30;
  private static final double ACCELERATION_DEG_S2 = 300;
  private static final double TORQUE_NM = 0.5;

  private Proposal() {}

  /** The prescription's JSON. It is passive, which asks least of the patient. */
  public static ObjectNode of(Assessment assessment, Ceilings ceilings) {
    List<Double> passiveDeg = assessment.passiveDeg();
    if (passiveDeg == null) {
      throw new BadInputException(
          "limits are proposed from the passive range. Do the passive-range step first.");
    }
    Pose rest = assessment.measuredRest();
    ObjectNode prescription =
        JsonNodeFactory.instance.objectNode().put("version", Prescription.VERSION);
    prescription.setAll(Json.toTree(assessment.wrist()));
    prescription.put("exercise", "twelve-directions").put("mode", "passive").put("repetitions", 1);
    prescription.set("rest", Json.toTree(rest));
    ObjectNode limits = prescription.putObject("limits");
    double[] limitsDeg = withinCeilings(rest, passiveDeg, ceilings);
    if (limitsDeg.length == Directions.COUNT) {
      Arrays.stream(limitsDeg).forEach(limits.putArray("directions_deg")::add);
    } else {
      for (int i = 0; i < limitsDeg.length; i++) {
        limits.put(Directions.name(Directions.CARDINAL.get(i)) + "_deg", limitsDeg[i]);
      }
    }
    limits.put("speed_deg_s", SPEED_DEG_S).put("torque_nm", TORQUE_NM);
    return prescription;
  }

  /** A wrist that moves further than the rig gets a range of the same shape that the rig can do. */
  private static double[] withinCeilings(Pose rest, List<Double> passiveDeg, Ceilings ceilings) {
    for (double scale = 1; ; scale -= SHRINK_STEP) {
      double[] deg = limitsDeg(rest, passiveDeg, scale);
      WristRange range =
          deg.length == Directions.COUNT
              ? WristRange.ofTwelve(rest, deg)
              : WristRange.ofFour(rest, deg[2], deg[0], deg[3], deg[1]);
      if (ceilings.allows(new Limits(range, SPEED_DEG_S, ACCELERATION_DEG_S2, TORQUE_NM))) {
        return deg;
      }
    }
  }

  private static double[] limitsDeg(Pose rest, List<Double> passiveDeg, double scale) {
    List<Integer> directions = Assessment.directionsOf(passiveDeg);
    double[] limitsDeg = new double[directions.size()];
    for (int i = 0; i < limitsDeg.length; i++) {
      double restDeg = WristRange.alongDeg(rest, directions.get(i));
      double reachDeg = passiveDeg.get(i) - restDeg;
      limitsDeg[i] =
          Math.floor(
                  10
                      * (restDeg
                          + scale * (reachDeg - Math.max(MARGIN_DEG, MARGIN_SHARE * reachDeg))))
              / 10;
      if (limitsDeg[i] - restDeg < WristRange.MIN_REACH_DEG) {
        throw new BadInputException(
            "the passive range toward "
                + Directions.name(directions.get(i))
                + " leaves no room inside the margin and the rig's ceilings. Measure it again, or"
                + " write the limits yourself.");
      }
    }
    return limitsDeg;
  }
}
