package carpus.therapy.assist;

import carpus.controller.loop.Observation;
import carpus.controller.loop.Progress.Ending;
import carpus.controller.range.WristRange;
import carpus.controller.tick.Demand;
import carpus.controller.tick.Tick;
import carpus.hal.MutablePose;
import carpus.therapy.plan.Target;
import carpus.therapy.prescription.Trigger;

/** The robot waits at rest until the patient tries, and then completes the movement. */
final class Triggered implements Assist {
  private static final double RELAXED = 0.1;

  /** Noise that grows slowly can open the gate for this long before it is known for noise. */
  private static final int REVOCABLE_TICKS = Tick.count(0.5);

  private final Trigger trigger;
  private final EffortDetector effort;
  private boolean hasRelaxed;
  private boolean triggered;
  private int triggeredTicks;

  Triggered(Trigger trigger, WristRange range) {
    this.trigger = trigger;
    effort = new EffortDetector(range);
  }

  @Override
  public void begin(Target target) {
    effort.aimAt(target);
    triggered = false;
  }

  /** Tone that never lets go is not an attempt: the muscles must have been quiet first. */
  @Override
  public double pace(Observation seen, double sinceTargetS) {
    triggered |= hasRelaxed && effort.sees(trigger, seen.effort, seen.intent);
    triggeredTicks = triggered ? Math.min(REVOCABLE_TICKS, triggeredTicks + 1) : 0;
    return triggered ? 1 : 0;
  }

  /** An effort that was under way must be made again. */
  @Override
  public void doubt() {
    effort.forget();
    triggered &= triggeredTicks == REVOCABLE_TICKS;
  }

  @Override
  public double demand(Observation seen, MutablePose guide, Demand into) {
    hasRelaxed |= seen.effort <= RELAXED;
    into.wanted.set(guide);
    into.torqueShare = 1;
    return 1;
  }

  @Override
  public void end(Ending ending, double shortfall) {
    hasRelaxed = false;
  }
}
