package carpus.controller.tick;

import carpus.hal.AngleReading;
import carpus.hal.EmgBlock;
import carpus.hal.EmgFormat;
import carpus.hal.RobotReading;
import java.util.List;

/** All that one tick depends on. Recording these is enough to replay a session to the bit. */
public final class TickInputs {
  private static final EmgFormat NO_EMG = new EmgFormat(List.of(), 1);

  public long timeNanos;
  public final EmgBlock emg;
  public final AngleReading goniometer = new AngleReading();
  public final RobotReading robot = new RobotReading();
  public boolean stopOpen;
  public Command command = Command.NONE;
  public long commandIssuedNanos;

  /** The recorder cannot keep up, or cannot write. */
  public boolean recorderFull;

  /** Reading a device threw an exception. */
  public boolean deviceFailed;

  /** Fatigue was found by the analysis that runs beside the loop. */
  public boolean restAdvised;

  /** A therapist has just asked for this sensitivity; 0 if nobody has. */
  public int sensitivity;

  public TickInputs(Equipment equipment) {
    emg = new EmgBlock(equipment.emg() == null ? NO_EMG : equipment.emg());
  }
}
