package carpus.hal.drivers.gpio;

import carpus.hal.MotorEnable;
import carpus.hal.drivers.link.Board;
import com.pi4j.io.gpio.digital.DigitalOutput;
import java.util.concurrent.locks.LockSupport;

/**
 * The line rests high and dips once for each tick. The circuit behind it keeps motor power on only
 * while the line is high and has dipped within 100 ms, so a program that stalls or dies cuts the
 * power, and holding the line low cuts it at once. Pi4J allocates, so a thread does the switching.
 */
public final class EnableLine implements MotorEnable, AutoCloseable {
  /** A pulse that the thread gets round to later than this no longer shows that ticks are fresh. */
  private static final long FRESH_NANOS = 15_000_000;

  private static final long CLOSE_MILLIS = 200;

  private final DigitalOutput pin;
  private final Thread thread = new Thread(this::serve, "carpus enable line");
  private volatile long pulsedNanos;
  private volatile boolean permitted;
  private volatile boolean closing;

  public EnableLine(Board board, int pin) {
    this.pin = board.output(pin);
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void pulse() {
    pulsedNanos = System.nanoTime();
    permitted = true;
    LockSupport.unpark(thread);
  }

  @Override
  public void cut() {
    permitted = false;
    LockSupport.unpark(thread);
  }

  @Override
  public void close() {
    closing = true;
    LockSupport.unpark(thread);
    try {
      thread.join(CLOSE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void serve() {
    long servedNanos = 0;
    while (!closing) {
      LockSupport.park();
      long askedNanos = pulsedNanos;
      if (!permitted || closing) {
        pin.low();
      } else if (askedNanos != servedNanos && System.nanoTime() - askedNanos < FRESH_NANOS) {
        servedNanos = askedNanos;
        pin.low();
        pin.high();
      }
    }
    pin.low();
  }
}
