package carpus.therapy.assist;

import carpus.controller.loop.Observation;
import carpus.controller.tick.Demand;
import carpus.hal.MutablePose;

/** The motors stay released. */
final class Active implements Assist {
  @Override
  public double demand(Observation seen, MutablePose guide, Demand into) {
    into.wanted.setUnknown();
    into.torqueShare = 0;
    return 0;
  }
}
