package carpus.hal.drivers.adc;

import carpus.hal.drivers.LoopClock;
import carpus.hal.drivers.link.Board;
import com.pi4j.io.gpio.digital.DigitalState;
import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The ADS131M08 at 1000 Hz, read on each falling edge of DRDY. It holds only two samples. */
public final class Ads131m08 extends Converter {
  private static final int SPI_MODE = 1;
  private static final int MODE_VALUE = 0x0110;
  private static final int CLOCK_WITH_CRYSTAL = 0xFF16;
  private static final int CRYSTAL_OFF = 0x0080;
  private static final int NEW_DATA = 0x00FF;
  private static final int WAS_RESET = 0x0400;
  private static final int FIFO_SAMPLES = 2;
  private static final long RESET_NANOS = 2_000_000;

  /** DRDY may stay low once the buffer is full, so the chip is asked even without an edge. */
  private static final long EDGE_WAIT_MILLIS = 3;

  private final int clockValue;
  private final Semaphore edges = new Semaphore(0);
  private final double[] volts = new double[AnalogueWiring.INPUTS];
  private int spoilt;

  /** {@code hasCrystal} is false where a clock signal is fed in instead. */
  public Ads131m08(
      Board board,
      AnalogueWiring wiring,
      int drdyPin,
      int spiHz,
      boolean hasCrystal,
      LoopClock clock) {
    super(
        "ads131m08",
        board.spi(wiring.spiBus(), wiring.chipSelect(), SPI_MODE, spiHz),
        wiring,
        clock);
    clockValue = CLOCK_WITH_CRYSTAL | (hasCrystal ? 0 : CRYSTAL_OFF);
    board
        .input(drdyPin)
        .addListener(
            event -> {
              if (event.state() == DigitalState.LOW && edges.availablePermits() < FIFO_SAMPLES) {
                edges.release();
              }
            });
  }

  @Override
  protected void connect() throws IOException {
    chip.transfer(AdsFrames.command(AdsFrames.RESET));
    long readyNanos = System.nanoTime() + RESET_NANOS;
    while (System.nanoTime() - readyNanos < 0) {
      LockSupport.parkNanos(RESET_NANOS);
    }
    if (response() != AdsFrames.RESET_DONE || readRegister(AdsFrames.ID) >> 8 != 0x28) {
      throw new IOException(
          "does not answer as an ADS131M08. Check its supply, its clock and the SPI wires.");
    }
    writeRegister(AdsFrames.MODE, MODE_VALUE);
    writeRegister(AdsFrames.CLOCK, clockValue);
    response();
    response();
    spoilt = 0;
    beginStream();
  }

  @Override
  protected void poll() throws IOException {
    awaitEdge();
    byte[] reply = chip.transfer(AdsFrames.command(AdsFrames.NULL));
    // The chip numbers nothing, so only the time tells that a pause has overrun its buffer.
    int overdue = meter.overdue(System.nanoTime());
    if (overdue >= FIFO_SAMPLES + spoilt) {
      edges.drainPermits();
      byte[] newer = chip.transfer(AdsFrames.command(AdsFrames.NULL));
      take(reply, hasData(newer) ? overdue - 1 : overdue);
      take(newer, spoilt);
    } else {
      take(reply, spoilt);
    }
  }

  private void take(byte[] reply, int missed) throws IOException {
    if (!AdsFrames.isSound(reply)) {
      meter.countCorrupt();
      spoilt = missed + 1;
    } else if ((AdsFrames.word(reply, 0) & WAS_RESET) != 0) {
      throw new IOException("has reset itself. Check its supply.");
    } else if (hasData(reply)) {
      Arrays.setAll(volts, input -> AdsFrames.code(reply, input) * AdsFrames.VOLTS_PER_CODE);
      spoilt = 0;
      deliver(volts, missed);
    }
  }

  private static boolean hasData(byte[] reply) {
    return (AdsFrames.word(reply, 0) & NEW_DATA) != 0;
  }

  private void awaitEdge() throws IOException {
    try {
      edges.tryAcquire(EDGE_WAIT_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      throw new IOException("was interrupted.", e);
    }
  }

  private void writeRegister(int address, int value) throws IOException {
    chip.transfer(
        AdsFrames.command(AdsFrames.WRITE_REGISTER | address << AdsFrames.ADDRESS_SHIFT, value));
    if (readRegister(address) != value) {
      throw new IOException(
          "did not keep register " + address + ". Shorten the SPI wires, or lower spi_hz.");
    }
  }

  private int readRegister(int address) throws IOException {
    chip.transfer(AdsFrames.command(AdsFrames.READ_REGISTER | address << AdsFrames.ADDRESS_SHIFT));
    return response();
  }

  /** The answer to the previous frame's command, or -1 if it came damaged. */
  private int response() throws IOException {
    byte[] reply = chip.transfer(AdsFrames.command(AdsFrames.NULL));
    return AdsFrames.isSound(reply) ? AdsFrames.word(reply, 0) : -1;
  }
}
