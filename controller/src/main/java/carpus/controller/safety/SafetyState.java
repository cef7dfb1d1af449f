package carpus.controller.safety;

/** Only {@link #ARMED} can have torque on, and only a person's command leads to it. */
public enum SafetyState {
  DISARMED,
  ARMED,
  PAUSED,
  FAULT
}
