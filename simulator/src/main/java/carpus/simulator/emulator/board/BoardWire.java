package carpus.simulator.emulator.board;

import carpus.hal.drivers.link.Bytes;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.Socket;

/** Messages between a controller and an emulated board: a kind, a length and some bytes. */
final class BoardWire implements Closeable {
  /** An SPI transfer, or its reply. */
  static final int TRANSFER = 1;

  /** A pin and its new level. */
  static final int LEVEL = 2;

  /** What the patient is shown. */
  static final int SCREEN = 3;

  private final Socket socket;

  @FunctionalInterface
  interface Listener {
    void heard(int kind, byte[] bytes) throws IOException;
  }

  BoardWire(Socket socket) throws IOException {
    this.socket = socket;
    socket.setTcpNoDelay(true);
  }

  /** Returns false if the other end has gone. */
  synchronized boolean send(int kind, byte[] bytes) {
    try {
      socket.getOutputStream().write(Bytes.join(Bytes.of(kind, bytes.length), bytes));
      return true;
    } catch (IOException gone) {
      return false;
    }
  }

  /** Returns when the other end has gone. */
  void listen(Listener listener) {
    try (var in = new DataInputStream(new BufferedInputStream(socket.getInputStream()))) {
      for (int kind = in.read(); kind >= 0; kind = in.read()) {
        byte[] bytes = new byte[in.readUnsignedByte()];
        in.readFully(bytes);
        listener.heard(kind, bytes);
      }
    } catch (IOException gone) {
      // A reset is how a killed process hangs up.
    }
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
