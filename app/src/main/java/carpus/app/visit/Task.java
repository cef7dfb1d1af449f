package carpus.app.visit;

/** What can be measured, and at which steps. */
public enum Task {
  ZERO(Step.GONIOMETER),
  SIGNAL(Step.SIGNAL),
  RANGE(Step.RANGE),
  RANGE_IN_FOUR(Step.RANGE),
  CALIBRATION(Step.CALIBRATION),
  ONE_AXIS_CALIBRATION(Step.CALIBRATION),
  AUTO_CALIBRATION(Step.CALIBRATION),
  /** The goniometer's zero, the signal check and the refit. */
  REFIT(Step.REFIT);

  private final Step home;

  Task(Step home) {
    this.home = home;
  }

  /** After a poor refit a therapist may calibrate afresh. A patient may only refit. */
  boolean isAllowed(Step step, Step.Route route) {
    return route == Step.Route.PRACTICE
        ? this == REFIT && step == home
        : step == home || (step == Step.REFIT && home == Step.CALIBRATION);
  }
}
