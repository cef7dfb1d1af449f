package carpus.controller.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import carpus.controller.range.Share;
import org.junit.jupiter.api.Test;

class SessionScorerTest {
  private final SessionScorer scorer = new SessionScorer();

  @Test
  void eachFigureCountsFromASecondAfterItsCue() {
    ticks(100, 0, 0.5, 0);
    ticks(75, 0, 0.07, 0);
    ticks(25, 0, 0.09, 0);
    ticks(30, 0.8, 0.07, 0);
    ticks(70, 0.8, 0.09, 0.9);
    ticks(50, 0.8, 0.3, 0.29);
    ticks(20, 0.8, 0.39, 0);
    ticks(20, 0.8, 0.3, 0.31);
    ticks(10, 0.8, -0.11, 0);
    scorer.endSession(false);
    assertThat(scorer.score()).isEqualTo(new SessionScore(0.75, 0.5, 0.1, 300.0, 0.0, 0, 1));
  }

  @Test
  void whatTheRecordingsCannotGiveIsAbsentAndAMovementThatNeverBeganTakesItsWholeCue() {
    ticks(50, 0, 0, 0);
    ticks(80, 1, 0, 0);
    scorer.endSession(true);
    ticks(10, 1, 1, 0);
    scorer.endSession(false);
    assertThat(scorer.score()).isEqualTo(new SessionScore(null, null, null, 800.0, 0.0, 0.5, 2));
  }

  private void ticks(int count, double cue, double flexion, double deviation) {
    var asked = new Share();
    var setpoint = new Share();
    asked.set(cue, 0);
    setpoint.set(flexion, deviation);
    for (int i = 0; i < count; i++) {
      scorer.tick(asked, setpoint, false);
    }
  }
}
