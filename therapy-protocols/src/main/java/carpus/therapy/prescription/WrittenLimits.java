package carpus.therapy.prescription;

import static java.util.Objects.requireNonNullElse;

import carpus.controller.range.Directions;
import carpus.controller.range.WristRange;
import carpus.controller.safety.Limits;
import carpus.hal.Bounds;
import carpus.hal.Checks;
import carpus.hal.Pose;
import carpus.hal.WristAxes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The limits as a therapist wrote them: two angles for each axis, or twelve that any of those may
 * cap. Those of an axis that is not used count for nothing.
 */
public record WrittenLimits(
    @Nullable Double flexionDeg,
    @Nullable Double extensionDeg,
    @Nullable Double radialDeg,
    @Nullable Double ulnarDeg,
    @Nullable Double pronationDeg,
    @Nullable Double supinationDeg,
    @Nullable List<Double> directionsDeg,
    @Nullable Double speedDegS,
    @Nullable Double accelerationDegS2,
    @Nullable Double torqueNm) {
  private static final double USUAL_ACCELERATION_DEG_S2 = 300;

  /** With less, a jam could not be told from friction. */
  private static final double MIN_TORQUE_NM = 0.1;

  /** A limit's upper bound is the rig's ceiling, which has a message of its own. */
  private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

  static final WrittenLimits NONE =
      new WrittenLimits(null, null, null, null, null, null, null, null, null, null);

  /** With each main direction's angle under its own name. */
  public static WrittenLimits of(
      WristAxes axes,
      IntFunction<@Nullable Double> mainDeg,
      @Nullable List<Double> directionsDeg,
      double speedDegS,
      double torqueNm) {
    Map<String, @Nullable Double> deg = new HashMap<>();
    Directions.main(axes).forEach(way -> deg.put(Directions.name(axes, way), mainDeg.apply(way)));
    return new WrittenLimits(
        deg.get("flexion"),
        deg.get("extension"),
        deg.get("radial"),
        deg.get("ulnar"),
        deg.get("pronation"),
        deg.get("supination"),
        directionsDeg,
        speedDegS,
        null,
        torqueNm);
  }

  /** These speeds and this torque, with another's angles. */
  WrittenLimits withAnglesOf(WrittenLimits other) {
    return new WrittenLimits(
        other.flexionDeg,
        other.extensionDeg,
        other.radialDeg,
        other.ulnarDeg,
        other.pronationDeg,
        other.supinationDeg,
        other.directionsDeg,
        speedDegS,
        accelerationDegS2,
        torqueNm);
  }

  /** Each at the lower of its two values. */
  public WrittenLimits lowestWith(WrittenLimits other) {
    List<Double> own = directionsDeg;
    List<Double> others = other.directionsDeg;
    return new WrittenLimits(
        lower(flexionDeg, other.flexionDeg),
        lower(extensionDeg, other.extensionDeg),
        lower(radialDeg, other.radialDeg),
        lower(ulnarDeg, other.ulnarDeg),
        lower(pronationDeg, other.pronationDeg),
        lower(supinationDeg, other.supinationDeg),
        own == null
            ? others
            : others == null
                ? own
                : IntStream.range(0, own.size())
                    .mapToObj(i -> Math.min(own.get(i), others.get(i)))
                    .toList(),
        lower(speedDegS, other.speedDegS),
        lower(accelerationDegS2, other.accelerationDegS2),
        lower(torqueNm, other.torqueNm));
  }

  WrittenLimits withDefaults() {
    return new WrittenLimits(
        flexionDeg,
        extensionDeg,
        radialDeg,
        ulnarDeg,
        pronationDeg,
        supinationDeg,
        directionsDeg,
        speedDegS,
        requireNonNullElse(accelerationDegS2, USUAL_ACCELERATION_DEG_S2),
        torqueNm);
  }

  Limits about(WristAxes axes, Pose rest) {
    return new Limits(
        range(axes, rest),
        Bounds.number("limits.speed_deg_s", speedDegS, 1, UNBOUNDED),
        Bounds.number(
            "limits.acceleration_deg_s2",
            accelerationDegS2,
            20,
            UNBOUNDED,
            USUAL_ACCELERATION_DEG_S2),
        Bounds.number("limits.torque_nm", torqueNm, MIN_TORQUE_NM, UNBOUNDED));
  }

  private WristRange range(WristAxes axes, Pose rest) {
    if (directionsDeg == null) {
      return WristRange.ofMain(axes, rest, direction -> angleDeg(axes, direction));
    }
    Checks.require(
        !axes.isSingle(),
        "limits.directions_deg needs two axes. Remove it, and give this axis's two limits.");
    return WristRange.ofTwelve(
        axes,
        rest,
        Bounds.numbers("limits.directions_deg", directionsDeg, Directions.COUNT, -90, UNBOUNDED),
        Directions.CARDINAL.stream().mapToDouble(direction -> angleDeg(axes, direction)).toArray());
  }

  private double angleDeg(WristAxes axes, int direction) {
    boolean rising = Directions.signOf(direction) > 0;
    Double deg =
        switch (Directions.axisOf(axes, direction)) {
          case FLEXION -> rising ? flexionDeg : extensionDeg;
          case DEVIATION -> rising ? radialDeg : ulnarDeg;
          case ROTATION -> rising ? pronationDeg : supinationDeg;
        };
    return deg == null && directionsDeg != null
        ? UNBOUNDED
        : Bounds.number("limits." + Directions.name(axes, direction) + "_deg", deg, -90, UNBOUNDED);
  }

  private static @Nullable Double lower(@Nullable Double one, @Nullable Double other) {
    return one == null || (other != null && other < one) ? other : one;
  }
}
