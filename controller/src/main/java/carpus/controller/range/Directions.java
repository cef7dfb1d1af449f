package carpus.controller.range;

import carpus.hal.Pose;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The twelve directions. Direction 1 is extension, 4 ulnar deviation, 7 flexion and 10 radial
 * deviation. A <i>bearing</i> is the angle in that order, so direction 1 has bearing 0.
 */
public final class Directions {
  public static final int COUNT = 12;
  public static final double STEP_DEG = 30;
  public static final List<Integer> ALL = IntStream.rangeClosed(1, COUNT).boxed().toList();
  public static final List<Integer> CARDINAL = List.of(1, 4, 7, 10);

  private static final List<String> CARDINAL_NAMES =
      List.of("extension", "ulnar", "flexion", "radial");

  private Directions() {}

  public static double bearingDeg(int direction) {
    return (direction - 1) * STEP_DEG;
  }

  public static int nearest(double bearingDeg) {
    return Math.floorMod(Math.round(bearingDeg / STEP_DEG), COUNT) + 1;
  }

  /** A step of one degree. Not for the tick. */
  public static Pose unit(double bearingDeg) {
    double radians = Math.toRadians(bearingDeg);
    return new Pose(exact(-StrictMath.cos(radians)), exact(-StrictMath.sin(radians)));
  }

  public static Pose unitOf(int direction) {
    return unit(bearingDeg(direction));
  }

  /** Such as "extension", or "extension-ulnar" for the direction beside it. */
  public static String name(int direction) {
    int nearest = direction / 3 % 4;
    int lean = direction % 3 - 1;
    String name = CARDINAL_NAMES.get(nearest);
    return lean == 0 ? name : name + "-" + CARDINAL_NAMES.get(Math.floorMod(nearest + lean, 4));
  }

  /** The cosine of a right angle should be zero, not 6e-17. */
  private static double exact(double component) {
    return Math.abs(component) < 1e-12 ? 0 : component;
  }
}
