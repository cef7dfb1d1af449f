package carpus.controller.tick;

import carpus.hal.EmgFormat;
import org.jspecify.annotations.Nullable;

/**
 * The devices that a session has. Each one that is present is watched.
 *
 * @param emg absent with no EMG source
 */
public record Equipment(@Nullable EmgFormat emg, boolean goniometer, boolean robot) {
  public boolean measuresAngles() {
    return goniometer || robot;
  }
}
