package carpus.controller.safety;

/** What the guards found in one tick. Of each kind, the first that is reported stands. */
final class Findings {
  /** Something that happened. It latches in any state. */
  Fault event = Fault.NONE;

  /** Something that lasts. While disarmed it only prevents arming. */
  Fault condition = Fault.NONE;

  /** A condition that is not yet confirmed. The robot brakes, and will not arm. */
  Fault suspicion = Fault.NONE;

  /** Where the channel that was last found flat or at the rail stands in a frame. */
  int deadColumn;

  void clear() {
    event = Fault.NONE;
    condition = Fault.NONE;
    suspicion = Fault.NONE;
  }

  void event(Fault fault, boolean found) {
    event = event.or(fault.when(found));
  }

  void condition(Fault fault, boolean suspected, boolean confirmed) {
    suspicion = suspicion.or(fault.when(suspected));
    condition = condition.or(fault.when(confirmed));
  }
}
