package carpus.therapy.clinic;

import carpus.controller.safety.Ceilings;
import carpus.hal.Posture;
import carpus.hal.Side;
import carpus.therapy.arming.ArmingGate;
import carpus.therapy.arming.RigFacts;
import carpus.therapy.patient.PatientRecords;
import carpus.therapy.patient.WristProfile;
import java.util.Optional;

/**
 * The rig that a hub takes a patient to have, as it has none: any that Carpus allows. Each device
 * checks a plan against its own.
 *
 * @param isSimulated as the patient's wrist is
 */
public record UnseenRig(
    boolean isSimulated, boolean hasEmg, boolean hasGoniometer, boolean hasRobot)
    implements RigFacts {
  public static UnseenRig of(PatientRecords records, String patient) {
    return new UnseenRig(
        records.practisedWrist(patient).filter(WristProfile::simulated).isPresent(),
        true,
        true,
        true);
  }

  @Override
  public boolean isOutOfService() {
    return false;
  }

  @Override
  public Optional<Posture> builtPosture() {
    return Optional.empty();
  }

  @Override
  public Ceilings ceilings(Side arm) {
    return Ceilings.DEFAULT;
  }

  @Override
  public ArmingGate.RigState state(Side arm) {
    ArmingGate.Robot robot = isSimulated ? ArmingGate.Robot.SIMULATED : ArmingGate.Robot.REAL;
    return new ArmingGate.RigState(
        hasRobot ? robot : ArmingGate.Robot.NONE,
        hasGoniometer,
        Ceilings.DEFAULT,
        true,
        false,
        true);
  }

  @Override
  public RigFacts withoutEmg() {
    return new UnseenRig(isSimulated, false, hasGoniometer, hasRobot);
  }

  @Override
  public RigFacts withoutGoniometer() {
    return new UnseenRig(isSimulated, hasEmg, false, hasRobot);
  }

  @Override
  public RigFacts withoutRobot() {
    return new UnseenRig(isSimulated, hasEmg, hasGoniometer, false);
  }
}
