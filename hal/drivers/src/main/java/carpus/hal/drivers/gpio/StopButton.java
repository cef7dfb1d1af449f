package carpus.hal.drivers.gpio;

import carpus.hal.StopInput;
import carpus.hal.drivers.link.Board;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalState;

/**
 * A normally closed contact from a pulled-up pin to ground. Polled, since an edge can be missed.
 */
public final class StopButton implements StopInput {
  private final DigitalInput pin;

  public StopButton(Board board, int pin) {
    this.pin = board.input(pin);
  }

  /** A level that cannot be read counts as open. */
  @Override
  public boolean isOpen() {
    return pin.state() != DigitalState.LOW;
  }
}
