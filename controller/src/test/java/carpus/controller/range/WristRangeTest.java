package carpus.controller.range;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import carpus.controller.Synthetic;
import carpus.hal.MutablePose;
import carpus.hal.Pose;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WristRangeTest {
  private static final double[] DENTED = {30, 12, 25, 20, 22, 35, 45, 20, 8, 14, 15, 28};

  @Test
  void fourLimitsGiveQuarterEllipsesAndNotABox() {
    assertThat(Synthetic.RANGE.share(40, 0)).isEqualTo(1);
    assertThat(Synthetic.RANGE.share(-35 * 0.6, -20 * 0.8)).isCloseTo(1, within(1e-12));
    assertThat(Synthetic.RANGE.share(40, 12)).isCloseTo(Math.sqrt(2), within(1e-12));
  }

  @Test
  void directionsRunFromExtensionThroughUlnar() {
    assertThat(
            Directions.CARDINAL.stream()
                .map(direction -> Synthetic.RANGE.poseAt(Directions.bearingDeg(direction), 1)))
        .containsExactly(new Pose(-35, 0), new Pose(0, -20), new Pose(40, 0), new Pose(0, 12));
    assertThat(Stream.of(1, 2, 3, 4, 12).map(Directions::name))
        .containsExactly(
            "extension", "extension-ulnar", "ulnar-extension", "ulnar", "extension-radial");
  }

  @Test
  void aRangeMayLeaveOutNeutral() {
    WristRange range = WristRange.ofFour(new Pose(35, 0), 55, -15, 10, 10);
    assertThat(range.share(15, 0)).isEqualTo(1);
    assertThat(range.share(0, 0)).isGreaterThan(1);
    assertThatThrownBy(() -> WristRange.ofFour(Pose.NEUTRAL, 55, -15, 10, 10))
        .hasMessageContainingAll("extension limit of -15", "rest");
  }

  @Test
  void theEdgePassesThroughEachOfTwelveLimits() {
    WristRange range = WristRange.ofTwelve(new Pose(3, -2), DENTED);
    for (int direction : Directions.ALL) {
      assertThat(WristRange.alongDeg(range.poseAt(Directions.bearingDeg(direction), 1), direction))
          .isCloseTo(DENTED[direction - 1], within(1e-9));
    }
  }

  @Test
  void sharesAndPosesConvertBothWays() {
    WristRange range = WristRange.ofTwelve(new Pose(3, -2), DENTED);
    var back = new MutablePose();
    for (int bearingDeg = 0; bearingDeg < 360; bearingDeg++) {
      Pose pose = range.poseAt(bearingDeg, 0.7);
      assertThat(range.shareOf(pose).length()).isCloseTo(0.7, within(1e-9));
      range.toPose(range.shareOf(pose), back);
      assertThat(
              Math.hypot(
                  back.flexionDeg - pose.flexionDeg(), back.deviationDeg - pose.deviationDeg()))
          .isLessThan(1e-9);
    }
  }
}
