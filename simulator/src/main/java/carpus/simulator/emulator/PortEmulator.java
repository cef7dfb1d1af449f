package carpus.simulator.emulator;

import carpus.hal.drivers.link.FrameScanner;
import carpus.hal.drivers.link.Framing;
import carpus.simulator.emulator.port.Port;
import carpus.simulator.emulator.port.Trouble;
import java.io.IOException;

/** A device behind a port, which answers whole frames and streams at a steady rate. */
abstract class PortEmulator implements Emulator {
  final Port port;

  private final FrameScanner scanner;
  private final byte[] received = new byte[1024];
  private long nowNanos;
  private double periodNanos;
  private double dueNanos = Double.POSITIVE_INFINITY;

  PortEmulator(Port port, Framing framing) {
    this.port = port;
    scanner = new FrameScanner(framing, () -> {});
  }

  abstract void answer(byte[] frame) throws IOException;

  /** Sends the next part of the stream. */
  void stream() throws IOException {}

  final void startStream(double rateHz) {
    periodNanos = 1e9 / rateHz;
    dueNanos = nowNanos + periodNanos;
  }

  final void stopStream() {
    dueNanos = Double.POSITIVE_INFINITY;
  }

  /** The link has been made anew, or lost. */
  void restart() throws IOException {
    stopStream();
  }

  @Override
  public void step(long timeNanos) throws IOException {
    nowNanos = timeNanos;
    if (port.step()) {
      scanner.clear();
      restart();
    }
    scanner.add(received, port.read(received, 0));
    for (byte[] frame = scanner.next(); frame != null; frame = scanner.next()) {
      answer(frame);
    }
    for (; dueNanos <= nowNanos; dueNanos += periodNanos) {
      stream();
    }
  }

  @Override
  public final String address() {
    return port.address();
  }

  @Override
  public final void cause(Trouble trouble) {
    port.cause(trouble);
  }

  @Override
  public final void close() throws IOException {
    port.close();
  }
}
