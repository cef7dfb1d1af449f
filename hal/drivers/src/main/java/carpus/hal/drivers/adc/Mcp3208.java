package carpus.hal.drivers.adc;

import carpus.hal.drivers.LoopClock;
import carpus.hal.drivers.link.Board;
import carpus.hal.drivers.link.Bytes;
import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;

/** The MCP3208, scanned at 1000 Hz by the host's own timing, whose jitter the samples share. */
public final class Mcp3208 extends Converter {
  public static final int CODES = 4096;

  private static final int SPI_MODE = 0;
  private static final long PERIOD_NANOS = 1_000_000;

  private final double referenceVolts;
  private final double[] volts = new double[AnalogueWiring.INPUTS];
  private long dueNanos;
  private int missed;

  public Mcp3208(
      Board board, AnalogueWiring wiring, int spiHz, double referenceVolts, LoopClock clock) {
    super(
        "mcp3208", board.spi(wiring.spiBus(), wiring.chipSelect(), SPI_MODE, spiHz), wiring, clock);
    this.referenceVolts = referenceVolts;
  }

  /** One single-ended conversion. Each needs a transfer of its own. */
  public static byte[] request(int input) {
    return Bytes.of(0x06 | input >> 2, input << 6, 0);
  }

  /** The result, or -1 if the bit before it is not the zero that it must be. */
  public static int code(byte[] reply) {
    return (reply[1] & 0x10) == 0 ? (reply[1] & 0x0F) << 8 | (reply[2] & 0xFF) : -1;
  }

  @Override
  protected void connect() throws IOException {
    if (!scan()) {
      throw new IOException("does not answer as an MCP3208. Check its supply and the SPI wires.");
    }
    dueNanos = System.nanoTime();
    missed = 0;
    beginStream();
  }

  @Override
  protected void poll() throws IOException {
    long lateNanos = System.nanoTime() - dueNanos;
    if (lateNanos < 0) {
      LockSupport.parkNanos(-lateNanos);
      return;
    }
    missed += (int) (lateNanos / PERIOD_NANOS);
    dueNanos += (lateNanos / PERIOD_NANOS + 1) * PERIOD_NANOS;
    if (scan()) {
      deliver(volts, missed);
      missed = 0;
    } else {
      meter.countCorrupt();
      missed++;
    }
  }

  /** A missing chip reads as zero on every input, which must not pass for a signal. */
  private boolean scan() throws IOException {
    for (int input = 0; input < volts.length; input++) {
      volts[input] = code(chip.transfer(request(input))) * referenceVolts / CODES;
    }
    return Arrays.stream(volts).allMatch(value -> value >= 0)
        && Arrays.stream(volts).anyMatch(value -> value > 0);
  }
}
