package carpus.controller.safety;

import carpus.hal.BadInputException;
import carpus.hal.Pose;
import carpus.hal.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The most that any prescription may ask of a rig. More is refused, never clipped. */
public record Ceilings(
    double flexionDeg,
    double extensionDeg,
    double radialDeg,
    double ulnarDeg,
    double speedDegS,
    double accelerationDegS2,
    double torqueNm) {
  public static final Ceilings DEFAULT = new Ceilings(80, 70, 30, 45, 90, 1000, 1.5);

  private static final double ROUNDING = 1e-6;

  public void check(Limits limits) {
    breaches(limits)
        .findFirst()
        .ifPresent(
            problem -> {
              throw new BadInputException(problem);
            });
  }

  public boolean allows(Limits limits) {
    return breaches(limits).findAny().isEmpty();
  }

  private Stream<String> breaches(Limits limits) {
    // Between twelve limits the edge may bulge further than at any of them.
    List<Pose> edge =
        IntStream.range(0, 360)
            .mapToObj(bearingDeg -> limits.range().poseAt(bearingDeg, 1))
            .toList();
    return Stream.of(
            breach("flexion_deg", furthest(edge, Pose::flexionDeg), flexionDeg),
            breach("extension_deg", furthest(edge, pose -> -pose.flexionDeg()), extensionDeg),
            breach("radial_deg", furthest(edge, Pose::deviationDeg), radialDeg),
            breach("ulnar_deg", furthest(edge, pose -> -pose.deviationDeg()), ulnarDeg),
            breach("speed_deg_s", limits.speedDegS(), speedDegS),
            breach("acceleration_deg_s2", limits.accelerationDegS2(), accelerationDegS2),
            breach("torque_nm", limits.torqueNm(), torqueNm))
        .flatMap(Optional::stream);
  }

  private static double furthest(List<Pose> edge, ToDoubleFunction<Pose> angleDeg) {
    return edge.stream().mapToDouble(angleDeg).max().orElseThrow();
  }

  private static Optional<String> breach(String key, double value, double ceiling) {
    return value <= ceiling + ROUNDING
        ? Optional.empty()
        : Optional.of(
            "limits."
                + key
                + " comes to "
                + Words.number(value)
                + ", above this rig's ceiling of "
                + Words.number(ceiling)
                + ". Lower it.");
  }
}
