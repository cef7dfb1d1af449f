package carpus.hal.drivers.otb;

import carpus.hal.EmgFormat;
import carpus.hal.drivers.Amplifier;
import carpus.hal.drivers.LoopClock;
import carpus.hal.drivers.link.Conversation;
import carpus.hal.drivers.link.Link;
import carpus.hal.drivers.link.TcpLink;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Any of the maker's streams. A wrong channel count scrambles silently, so the counter is checked
 * first.
 */
public final class OtbAmplifier extends Amplifier {
  private static final int DIAL_IN_MILLIS = 10_000;
  private static final long START_NANOS = 2_000_000_000;
  private static final long POLL_NANOS = 20_000_000;

  private final InetSocketAddress address;
  private final OtbStream stream;
  private final CounterFraming framing;
  private final Conversation device;
  private final double[] frame;
  private int previousCount;

  /** {@code address} is the device's, or the host's own where the device dials in. */
  public OtbAmplifier(InetSocketAddress address, OtbStream stream, LoopClock clock) {
    super(stream.device() + " at " + TcpLink.describe(address), clock);
    this.address = address;
    this.stream = stream;
    framing = new CounterFraming(stream);
    device = new Conversation(framing, meter::countCorrupt);
    frame = new double[stream.emgChannels()];
  }

  @Override
  protected void connect() throws IOException {
    Link link = stream.dialsIn() ? awaitCall() : TcpLink.connect(address);
    framing.reset();
    device.begin(link);
    // The start goes first: some firmware hangs up on a stop. It also suits either order of
    // greeting.
    device.send(stream.start());
    if (stream.greets()
        && !OtbStream.RELAY_GREETING.equals(
            new String(
                link.readFully(OtbStream.RELAY_GREETING.length(), START_NANOS),
                StandardCharsets.US_ASCII))) {
      throw new IOException("does not greet as OT BioLab does. Check the port.");
    }
    byte[] first = device.receive(START_NANOS);
    if (first == null) {
      throw new IOException(
          "sends no samples whose counter steps by one. Check the model and the number of channels"
              + " in the rig file.");
    }
    previousCount = count(first);
    beginStream(
        EmgFormat.numbered(frame.length, stream.rateHz()), CRYSTAL_SLOW_SHARE, PACKET_GAP_S);
  }

  @Override
  protected void poll() throws IOException {
    byte[] bytes = device.receive(POLL_NANOS);
    if (bytes != null) {
      int count = count(bytes);
      Arrays.setAll(frame, channel -> stream.value(bytes, channel) * stream.mvPerCount());
      emg().put(frame, (count - previousCount - 1) & 0xFFFF);
      previousCount = count;
    }
  }

  @Override
  protected void disconnect() throws IOException {
    device.end(() -> device.send(stream.stop()));
  }

  private int count(byte[] bytes) {
    return stream.counterChannel() < 0
        ? previousCount + 1
        : stream.value(bytes, stream.counterChannel());
  }

  private Link awaitCall() throws IOException {
    try (ServerSocket server = TcpLink.listen(address)) {
      for (int waited = 0; waited < DIAL_IN_MILLIS && !isClosing(); waited += 100) {
        Link link = TcpLink.accept(server, 100);
        if (link != null) {
          return link;
        }
      }
    }
    throw new IOException(
        "did not dial in. Switch it on, and set this address on its own web page.");
  }
}
