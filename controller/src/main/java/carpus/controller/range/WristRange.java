package carpus.controller.range;

import carpus.hal.BadInputException;
import carpus.hal.MutablePose;
import carpus.hal.Plane;
import carpus.hal.Pose;
import carpus.hal.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The poses that a wrist may take: a rounded shape about its rest pose, with its own limit in each
 * direction. Separate limits for each axis would allow corners that no wrist can reach.
 *
 * <p>A pose's <i>share</i> is 0 at rest and 1 on the edge. As a vector, it is the pose in a plane
 * where the range is the unit circle. Methods that take a {@link MutablePose} suit the tick.
 */
public final class WristRange {
  /** A smaller reach is within the sensors' error. */
  public static final double MIN_REACH_DEG = 1;

  private final Pose rest;
  private final double extensionReachDeg;
  private final double ulnarReachDeg;
  private final double flexionReachDeg;
  private final double radialReachDeg;

  /** How much tighter than the four quarter ellipses the edge is, by direction. */
  private final PolarTable tightness;

  private WristRange(Pose rest, List<Integer> directions, double[] limitsDeg) {
    this.rest = rest;
    double[] reachesDeg = new double[limitsDeg.length];
    Arrays.setAll(reachesDeg, i -> checkedReachDeg(directions.get(i), limitsDeg[i]));
    extensionReachDeg = reachesDeg[directions.indexOf(1)];
    ulnarReachDeg = reachesDeg[directions.indexOf(4)];
    flexionReachDeg = reachesDeg[directions.indexOf(7)];
    radialReachDeg = reachesDeg[directions.indexOf(10)];
    List<Pose> spokes = new ArrayList<>();
    double[] tightnesses = new double[reachesDeg.length];
    for (int i = 0; i < reachesDeg.length; i++) {
      Pose unit = Directions.unitOf(directions.get(i));
      double x = scaledFlexion(unit.flexionDeg() * reachesDeg[i]);
      double y = scaledDeviation(unit.deviationDeg() * reachesDeg[i]);
      spokes.add(new Pose(x, y));
      tightnesses[i] = 1 / Plane.length(x, y);
    }
    tightness = new PolarTable(spokes, tightnesses);
  }

  /** A quarter ellipse in each quadrant. Limits are measured from neutral, and may be negative. */
  public static WristRange ofFour(
      Pose rest, double flexionDeg, double extensionDeg, double radialDeg, double ulnarDeg) {
    return new WristRange(
        rest, Directions.CARDINAL, new double[] {extensionDeg, ulnarDeg, flexionDeg, radialDeg});
  }

  /**
   * Through twelve points on the spokes from the rest pose. A limit says how far its point lies
   * from neutral along its direction, just as each of four limits does.
   */
  public static WristRange ofTwelve(Pose rest, double[] limitsDeg) {
    return new WristRange(rest, Directions.ALL, limitsDeg);
  }

  /** How far a pose lies from neutral along a direction. */
  public static double alongDeg(Pose pose, int direction) {
    Pose unit = Directions.unitOf(direction);
    return pose.flexionDeg() * unit.flexionDeg() + pose.deviationDeg() * unit.deviationDeg();
  }

  public Pose rest() {
    return rest;
  }

  /** The pose at a share of the range along a bearing. Not for the tick. */
  public Pose poseAt(double bearingDeg, double share) {
    Pose unit = Directions.unit(bearingDeg);
    double reachDeg = share / shareOfOffset(unit.flexionDeg(), unit.deviationDeg());
    return new Pose(
        rest.flexionDeg() + reachDeg * unit.flexionDeg(),
        rest.deviationDeg() + reachDeg * unit.deviationDeg());
  }

  public double share(double flexionDeg, double deviationDeg) {
    return shareOfOffset(flexionDeg - rest.flexionDeg(), deviationDeg - rest.deviationDeg());
  }

  public double share(MutablePose pose) {
    return share(pose.flexionDeg, pose.deviationDeg);
  }

  /** How far outside the edge a pose lies, on the line from rest; zero inside. */
  public double excessDeg(MutablePose pose) {
    double share = share(pose);
    double distanceDeg =
        Plane.length(pose.flexionDeg - rest.flexionDeg(), pose.deviationDeg - rest.deviationDeg());
    return share <= 1 ? 0 : distanceDeg * (1 - 1 / share);
  }

  public void toShare(MutablePose pose, Share into) {
    double x = scaledFlexion(pose.flexionDeg - rest.flexionDeg());
    double y = scaledDeviation(pose.deviationDeg - rest.deviationDeg());
    into.set(x, y);
    into.scale(tightness.at(x, y));
  }

  public void toPose(Share share, MutablePose into) {
    double stretch = 1 / tightness.at(share.flexion, share.deviation);
    into.set(
        rest.flexionDeg()
            + stretch * share.flexion * (share.flexion > 0 ? flexionReachDeg : extensionReachDeg),
        rest.deviationDeg()
            + stretch * share.deviation * (share.deviation > 0 ? radialReachDeg : ulnarReachDeg));
  }

  /** Not for the tick. */
  public Share shareOf(Pose pose) {
    var mutable = new MutablePose();
    mutable.set(pose);
    var share = new Share();
    toShare(mutable, share);
    return share;
  }

  private double shareOfOffset(double flexionDeg, double deviationDeg) {
    double x = scaledFlexion(flexionDeg);
    double y = scaledDeviation(deviationDeg);
    return Plane.length(x, y) * tightness.at(x, y);
  }

  private double scaledFlexion(double offsetDeg) {
    return offsetDeg / (offsetDeg > 0 ? flexionReachDeg : extensionReachDeg);
  }

  private double scaledDeviation(double offsetDeg) {
    return offsetDeg / (offsetDeg > 0 ? radialReachDeg : ulnarReachDeg);
  }

  private double checkedReachDeg(int direction, double limitDeg) {
    double restDeg = alongDeg(rest, direction) + 0.0;
    if (!(limitDeg - restDeg >= MIN_REACH_DEG)) {
      throw new BadInputException(
          "the "
              + Directions.name(direction)
              + " limit of "
              + Words.number(limitDeg)
              + " degrees leaves no room from the rest pose, which lies at "
              + Words.number(restDeg)
              + " that way. Raise the limit to at least "
              + Words.number(restDeg + MIN_REACH_DEG)
              + ", or set \"rest\" inside the limits.");
    }
    return limitDeg - restDeg;
  }
}
