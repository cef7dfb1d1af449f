package carpus.controller.loop;

import carpus.controller.tick.Demand;

/** What the patient is asked to do. It runs inside the tick, and only while armed. */
public interface Exercise {
  /** Advances by one tick. */
  void step(Observation seen, Demand demand, Progress progress);

  /** The wrist was released. The next step comes after a person has resumed. */
  void interrupt();

  /** False if the motors stay released throughout. */
  boolean needsTorque();

  /** Whether the EMG steers or starts what it is doing, or will do when it is resumed. */
  boolean followsEmg();
}
