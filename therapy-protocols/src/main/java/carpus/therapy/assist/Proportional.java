package carpus.therapy.assist;

import carpus.controller.loop.Observation;
import carpus.controller.tick.Demand;
import carpus.hal.MutablePose;

/** The robot follows the patient's intent, and knows nothing of the target. */
final class Proportional implements Assist {
  private final boolean hasRobot;

  Proportional(boolean hasRobot) {
    this.hasRobot = hasRobot;
  }

  @Override
  public double demand(Observation seen, MutablePose guide, Demand into) {
    into.wanted.set(seen.intent);
    into.torqueShare = 1;
    return hasRobot ? 1 : 0;
  }
}
