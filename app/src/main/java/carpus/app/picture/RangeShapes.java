package carpus.app.picture;

import carpus.controller.range.WristRange;
import carpus.hal.Pose;
import carpus.therapy.setup.Assessment;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A wrist's ranges as polygons, in degrees. What is not known is absent.
 *
 * @param limits the edge that the prescription allows
 */
public record RangeShapes(
    List<Point> spokes,
    @Nullable Point rest,
    @Nullable List<Point> limits,
    @Nullable List<Point> passive,
    @Nullable List<Point> active) {
  private static final int OUTLINE_STEP_DEG = 5;

  public static RangeShapes of(Assessment assessment, @Nullable WristRange range) {
    var view = Orientation.of(assessment.wrist());
    Pose rest = range == null ? assessment.rest() : range.rest();
    return new RangeShapes(
        view.spokes(),
        rest == null ? null : view.point(rest),
        range == null
            ? null
            : IntStream.range(0, 360 / OUTLINE_STEP_DEG)
                .mapToObj(step -> view.point(range.poseAt(step * OUTLINE_STEP_DEG, 1)))
                .toList(),
        measured(view, assessment.rest(), assessment.passiveDeg()),
        measured(view, assessment.rest(), assessment.activeDeg()));
  }

  private static @Nullable List<Point> measured(
      Orientation view, @Nullable Pose rest, @Nullable List<Double> limitsDeg) {
    return rest == null || limitsDeg == null
        ? null
        : Assessment.edge(rest, limitsDeg).stream().map(view::point).toList();
  }
}
