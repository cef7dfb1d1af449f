package carpus.simulator.emulator;

import carpus.hal.Plane;
import carpus.hal.drivers.link.Bytes;
import carpus.hal.drivers.myo.Bgapi;
import carpus.hal.drivers.myo.MyoProtocol;
import carpus.simulator.emulator.port.PseudoTerminal;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A BLED112 dongle with one armband in reach. It fires the four EMG handles in turn, which is
 * assumed.
 */
public final class MyoEmulator extends PortEmulator {
  private static final byte[] ADDRESS = Bytes.of(1, 2, 3, 4, 5, 6);
  private static final int CONNECTION = 1;
  private static final byte[] OK = Bytes.of(0, 0);
  private static final byte[] NOT_CONNECTED = Bytes.of(0x86, 0x01);

  private final Signal signal;
  private final double countsPerUnit;
  private final Set<Integer> subscribed = new HashSet<>();
  private final ByteBuffer samples = ByteBuffer.allocate(16);
  private boolean connected;
  private int notifications;

  public MyoEmulator(Signal signal, double countsPerUnit) throws IOException {
    super(new PseudoTerminal(), Bgapi::measure);
    this.signal = signal;
    this.countsPerUnit = countsPerUnit;
  }

  @Override
  void answer(byte[] frame) throws IOException {
    ByteBuffer payload = Bgapi.payload(frame);
    if (Bgapi.END_PROCEDURE.matches(frame)) {
      port.write(Bgapi.END_PROCEDURE.frame(OK));
    } else if (Bgapi.DISCOVER.matches(frame)) {
      port.write(
          Bytes.join(
              Bgapi.DISCOVER.frame(OK),
              Bgapi.ADVERTISEMENT.frame(
                  Bytes.of(-57, 0), ADDRESS, Bytes.of(0, 0xFF, 18, 17, 6), MyoProtocol.service())));
    } else if (Bgapi.CONNECT.matches(frame)) {
      connected = true;
      port.write(
          Bytes.join(
              Bgapi.CONNECT.frame(OK, Bytes.of(CONNECTION)),
              Bgapi.CONNECTED.frame(
                  Bytes.of(CONNECTION, 5), ADDRESS, Bytes.of(0, 6, 0, 64, 0, 0, 0, 0xFF))));
    } else if (payload.hasRemaining()) {
      answerOnLink(frame, payload);
    }
  }

  @Override
  void stream() throws IOException {
    for (int channel = 0; channel < 8; channel++) {
      samples.put(
          (byte)
              Plane.clamp(
                  Math.rint(signal.emg(channel) * countsPerUnit), Byte.MIN_VALUE, Byte.MAX_VALUE));
    }
    if (!samples.hasRemaining()) {
      int handle = MyoProtocol.EMG_HANDLES.get(notifications++ & 3);
      if (subscribed.contains(handle + 1)) {
        port.write(Bgapi.VALUE.frame(Bytes.of(CONNECTION, handle, 0, 1, 16), samples.array()));
      }
      samples.clear();
    }
  }

  @Override
  void restart() {
    stopStream();
    connected = false;
    subscribed.clear();
  }

  private void answerOnLink(byte[] frame, ByteBuffer payload) throws IOException {
    boolean ours = connected && payload.get(0) == CONNECTION;
    for (Bgapi kind : List.of(Bgapi.DISCONNECT, Bgapi.READ, Bgapi.WRITE)) {
      if (kind.matches(frame)) {
        port.write(kind.frame(Bytes.of(payload.get(0)), ours ? OK : NOT_CONNECTED));
      }
    }
    if (ours && Bgapi.DISCONNECT.matches(frame)) {
      restart();
      port.write(Bgapi.DISCONNECTED.frame(Bytes.of(CONNECTION, 0x16, 0x02)));
    } else if (ours && Bgapi.READ.matches(frame)) {
      port.write(
          Bgapi.VALUE.frame(
              Bytes.of(
                  CONNECTION, MyoProtocol.FIRMWARE_HANDLE, 0, 0, 8, 1, 0, 5, 0, 0xB2, 7, 2, 0)));
    } else if (ours && Bgapi.WRITE.matches(frame) && payload.limit() >= 6) {
      write(payload.getChar(1), payload);
    }
  }

  private void write(int handle, ByteBuffer payload) throws IOException {
    port.write(Bgapi.COMPLETED.frame(Bytes.of(CONNECTION), OK, Bytes.of(handle, 0)));
    if (handle != MyoProtocol.COMMAND_HANDLE) {
      subscribed.add(handle);
    } else if (payload.limit() == 9 && payload.get(6) >= 2) {
      startStream(MyoProtocol.FORMAT.rateHz());
    } else if (payload.get(4) == 1) {
      stopStream();
    }
  }
}
