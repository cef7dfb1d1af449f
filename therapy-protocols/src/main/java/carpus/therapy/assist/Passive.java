package carpus.therapy.assist;

import carpus.controller.loop.Observation;
import carpus.controller.tick.Demand;
import carpus.hal.MutablePose;

/** The robot follows the guide. */
final class Passive implements Assist {
  @Override
  public double demand(Observation seen, MutablePose guide, Demand into) {
    into.wanted.set(guide);
    into.torqueShare = 1;
    return 1;
  }
}
