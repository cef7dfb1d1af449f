package carpus.app.hardware;

import carpus.controller.json.JsonFields;
import carpus.controller.safety.Ceilings;
import carpus.hal.BadInputException;
import carpus.hal.Pose;
import carpus.hal.Posture;
import carpus.hal.Side;
import carpus.hal.drivers.dynamixel.Linkage;
import carpus.hal.drivers.dynamixel.ServoSetup;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The robot's section of a rig file.
 *
 * @param found absent until {@code carpus setup} has measured it
 */
public record RobotKeys(
    String port,
    int baud,
    int[] ids,
    boolean differential,
    double[] gearRatios,
    int model,
    double nmPerUnit,
    Side side,
    Posture posture,
    double maxSpeedDegS,
    double maxTorqueNm,
    @Nullable Geometry found) {
  private static final List<String> KEYS =
      List.of(
          "baud",
          "ids",
          "differential",
          "gear_ratios",
          "model",
          "nm_per_current_unit",
          "side",
          "posture",
          "max_speed_deg_s",
          "max_torque_nm",
          "zero_counts",
          "signs",
          "end_stops_deg");

  /** The supervisor's fault, 5 degrees past a limit, must come before the end stop. */
  private static final double STOP_MARGIN_DEG = 5;

  /**
   * For the arm that the rig was set up for.
   *
   * @param endStopsDeg in flexion, extension, radial and ulnar deviation
   */
  public record Geometry(int[] zeroCounts, int[] signs, double[] endStopsDeg) {}

  public static RobotKeys of(RigFile rig) {
    String port = rig.address(RigFile.ROBOT);
    return rig.reading(
        RigFile.ROBOT,
        KEYS,
        keys -> {
          int model = keys.count("model", 1, 65_535, ServoSetup.USUAL_MODEL);
          int[] ids = keys.has("ids") ? pair(keys, "ids", 0, 252) : new int[] {1, 2};
          if (ids[0] == ids[1]) {
            throw keys.refuse("ids", "are the same. Give each servo its own.");
          }
          return new RobotKeys(
              port,
              keys.among("baud", ServoSetup.BAUD_CODES, 1_000_000),
              ids,
              keys.flag("differential", false),
              keys.has("gear_ratios")
                  ? keys.numbers("gear_ratios", 2, 0.2, 10)
                  : new double[] {1, 1},
              model,
              model == ServoSetup.USUAL_MODEL
                  ? keys.number("nm_per_current_unit", 1e-4, 0.1, ServoSetup.USUAL_NM_PER_UNIT)
                  : keys.number("nm_per_current_unit", 1e-4, 0.1),
              keys.choice("side", Side.class),
              keys.choice("posture", Posture.PALM_DOWN),
              keys.number("max_speed_deg_s", 10, Ceilings.DEFAULT.speedDegS(), 60),
              keys.number(
                  "max_torque_nm", 0.2, Ceilings.DEFAULT.torqueNm(), Ceilings.DEFAULT.torqueNm()),
              keys.has("zero_counts") ? geometry(keys) : null);
        });
  }

  /** For an arm. The other arm is the mirror image, in the axis that lies across the body. */
  public ServoSetup setup(Side arm) {
    double[] stops = endStopsDeg(arm);
    int mirror = arm == side ? 1 : -1;
    int[] axisSigns = posture == Posture.PALM_DOWN ? new int[] {1, mirror} : new int[] {mirror, 1};
    var linkage =
        new Linkage(
            differential, geometry().zeroCounts(), geometry().signs(), gearRatios, axisSigns);
    return new ServoSetup(
        port,
        baud,
        ids,
        model,
        nmPerUnit,
        linkage,
        new Pose(-stops[1], -stops[3]),
        new Pose(stops[0], stops[2]),
        maxSpeedDegS,
        maxTorqueNm);
  }

  public Ceilings ceilings(Side arm) {
    double[] deg = Arrays.stream(endStopsDeg(arm)).map(stop -> stop - STOP_MARGIN_DEG).toArray();
    Ceilings most = Ceilings.DEFAULT;
    return new Ceilings(
        Math.min(most.flexionDeg(), deg[0]),
        Math.min(most.extensionDeg(), deg[1]),
        Math.min(most.radialDeg(), deg[2]),
        Math.min(most.ulnarDeg(), deg[3]),
        maxSpeedDegS,
        most.accelerationDegS2(),
        maxTorqueNm);
  }

  public RobotKeys with(int[] otherIds, Geometry geometry) {
    return new RobotKeys(
        port,
        baud,
        otherIds,
        differential,
        gearRatios,
        model,
        nmPerUnit,
        side,
        posture,
        maxSpeedDegS,
        maxTorqueNm,
        geometry);
  }

  public Geometry geometry() {
    if (found == null) {
      throw new BadInputException(
          "the robot's zero and end stops are not known. Run carpus setup with no one in it.");
    }
    return found;
  }

  private double[] endStopsDeg(Side arm) {
    double[] s = geometry().endStopsDeg();
    if (arm == side) {
      return s;
    }
    return posture == Posture.PALM_DOWN
        ? new double[] {s[0], s[1], s[3], s[2]}
        : new double[] {s[1], s[0], s[2], s[3]};
  }

  private static Geometry geometry(JsonFields keys) {
    int[] signs = pair(keys, "signs", -1, 1);
    if (signs[0] * signs[1] == 0) {
      throw keys.refuse("signs", "holds a 0. Each is 1 or -1.");
    }
    return new Geometry(
        pair(keys, "zero_counts", 0, 4095), signs, keys.numbers("end_stops_deg", 4, 10, 120));
  }

  private static int[] pair(JsonFields keys, String key, int min, int max) {
    keys.numbers(key, 2, min, max);
    return keys.counts(key, min, max).stream().mapToInt(Integer::intValue).toArray();
  }
}
