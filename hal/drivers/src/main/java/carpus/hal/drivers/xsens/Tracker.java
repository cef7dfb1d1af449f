package carpus.hal.drivers.xsens;

import carpus.hal.drivers.Driver;
import carpus.hal.drivers.link.Bytes;
import carpus.hal.drivers.link.Conversation;
import carpus.hal.drivers.link.SerialLink;
import java.io.IOException;
import java.nio.ByteBuffer;

/** One MTx on its own serial port, set to give a quaternion and a counter at 100 Hz. */
final class Tracker extends Driver {
  private static final double RATE_HZ = 100;
  private static final int PERIOD_CODE = 1152;
  private static final int ORIENTATION_MODE = 4;
  private static final int QUATERNION_AND_COUNTER = 1;
  private static final int CONFIGURATION_BYTES = 118;
  private static final int TRIES = 3;
  private static final long REPLY_NANOS = 300_000_000;
  private static final long POLL_NANOS = 20_000_000;

  private final String port;
  private final int baud;
  private final Listener listener;
  private final Conversation device = new Conversation(Xbus::measure, meter::countCorrupt);
  private int previousCount;

  @FunctionalInterface
  interface Listener {
    void turned(Quaternion orientation, long sampledHostNanos);
  }

  Tracker(String place, String port, int baud, Listener listener) {
    super("xsens " + place + " on " + port);
    this.port = port;
    this.baud = baud;
    this.listener = listener;
  }

  /** Settings outlast a power cut, so none is assumed. Old units need the two stop bits. */
  @Override
  protected void connect() throws IOException {
    device.begin(new SerialLink(port, baud, 2));
    ask(Xbus.GO_TO_CONFIG);
    ask(Xbus.SET_OUTPUT_MODE, 0, ORIENTATION_MODE);
    ask(Xbus.SET_OUTPUT_SETTINGS, 0, 0, 0, QUATERNION_AND_COUNTER);
    ask(Xbus.SET_PERIOD, PERIOD_CODE >> 8, PERIOD_CODE);
    ByteBuffer set = ask(Xbus.REQUEST_CONFIGURATION);
    if (set.limit() != CONFIGURATION_BYTES
        || set.getChar(4) != PERIOD_CODE
        || set.getChar(6) != 0
        || set.getChar(104) != ORIENTATION_MODE
        || set.getInt(106) != QUATERNION_AND_COUNTER) {
      throw new IOException(
          "did not keep its settings. Restore its factory settings with the maker's program.");
    }
    ask(Xbus.GO_TO_MEASUREMENT);
    previousCount = -1;
    meter.restart(RATE_HZ, 0.002, System.nanoTime());
  }

  @Override
  protected void poll() throws IOException {
    byte[] frame = device.receive(POLL_NANOS);
    if (frame == null) {
      return;
    }
    if (Xbus.id(frame) == Xbus.WAKE_UP) {
      throw new IOException("has restarted. Check its supply.");
    }
    ByteBuffer data = Xbus.data(frame);
    if (Xbus.id(frame) != Xbus.DATA
        || data.limit() != Xbus.SAMPLE_BYTES
        || !Quaternion.read(data).isUnit()) {
      meter.countCorrupt();
      return;
    }
    int count = data.getChar(16);
    listener.turned(
        Quaternion.read(data),
        meter.stamp(
            previousCount < 0 ? 0 : (count - previousCount - 1) & 0xFFFF, System.nanoTime()));
    previousCount = count;
  }

  @Override
  protected void disconnect() throws IOException {
    device.end(() -> device.send(Xbus.frame(Xbus.GO_TO_CONFIG)));
  }

  private ByteBuffer ask(int id, int... data) throws IOException {
    for (int attempt = 0; attempt < TRIES; attempt++) {
      device.send(Xbus.frame(id, Bytes.of(data)));
      byte[] reply =
          device.await(
              frame -> Xbus.id(frame) == id + 1 || Xbus.id(frame) == Xbus.ERROR, REPLY_NANOS);
      if (reply != null && Xbus.id(reply) == Xbus.ERROR) {
        throw new IOException(
            "refuses message 0x"
                + Integer.toHexString(id)
                + ". Check that it is an MTx, and not a later MTi.");
      }
      if (reply != null) {
        return Xbus.data(reply);
      }
    }
    throw new IOException(
        "does not answer at " + baud + " baud. Check its supply, and baud in the rig file.");
  }
}
