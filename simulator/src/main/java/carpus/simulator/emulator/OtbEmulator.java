package carpus.simulator.emulator;

import static java.util.Objects.requireNonNull;

import carpus.hal.Plane;
import carpus.hal.drivers.link.Crc;
import carpus.hal.drivers.link.Framing;
import carpus.hal.drivers.otb.OtbStream;
import carpus.simulator.emulator.port.LoopbackPort;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An OT Bioelettronica amplifier, which takes its layout from the command that starts it; or the
 * relay.
 */
public final class OtbEmulator extends PortEmulator {
  /** What the emulated relay's application is set to: a Quattrocento's smallest channel set. */
  public static final OtbStream RELAY =
      OtbStream.relay(2048, 120, 96, 112, OtbStream.QUATTROCENTO_MV_PER_COUNT);

  private final Signal signal;
  private final Function<byte[], @Nullable OtbStream> starts;
  private @Nullable OtbStream stream;

  /** Soon to wrap. */
  private short count = -200;

  private OtbEmulator(
      Signal signal, boolean dials, Framing commands, Function<byte[], @Nullable OtbStream> starts)
      throws IOException {
    super(new LoopbackPort(dials), commands);
    this.signal = signal;
    this.starts = starts;
  }

  public static OtbEmulator sessantaquattro(Signal signal, boolean plus) throws IOException {
    return new OtbEmulator(
        signal,
        true,
        bytes -> bytes.limit() < 2 ? Framing.NEED_MORE : 2,
        word ->
            (word[1] & 1) == 0
                ? null
                : OtbStream.sessantaquattro(
                    plus,
                    OtbStream.SESSANTAQUATTRO_RATES_HZ.get(word[0] >> 5 & 3),
                    OtbStream.SESSANTAQUATTRO_INPUTS.get(word[0] >> 3 & 3),
                    (word[0] & 7) == 1));
  }

  public static OtbEmulator quattrocento(Signal signal) throws IOException {
    Framing commands =
        bytes ->
            bytes.limit() < 40
                ? Framing.NEED_MORE
                : Crc.maxim(bytes, 40) == 0 ? 40 : Framing.NOT_A_FRAME;
    return new OtbEmulator(
        signal,
        false,
        commands,
        command ->
            (command[0] & 1) == 0
                ? null
                : OtbStream.quattrocento(
                    OtbStream.QUATTROCENTO_RATES_HZ.get(command[0] >> 3 & 3),
                    OtbStream.QUATTROCENTO_CHANNELS.get(command[0] >> 1 & 3)));
  }

  public static OtbEmulator relay(Signal signal) throws IOException {
    Framing commands =
        bytes ->
            IntStream.range(0, Math.min(8, bytes.limit()))
                .filter(i -> bytes.get(i) == 'X')
                .map(i -> i + 1)
                .findFirst()
                .orElse(bytes.limit() < 8 ? Framing.NEED_MORE : Framing.NOT_A_FRAME);
    return new OtbEmulator(
        signal, false, commands, command -> Arrays.equals(command, RELAY.start()) ? RELAY : null);
  }

  @Override
  void answer(byte[] command) throws IOException {
    OtbStream started = starts.apply(command);
    stream = started;
    if (started == null) {
      stopStream();
      return;
    }
    if (started.greets()) {
      port.write(OtbStream.RELAY_GREETING.getBytes(StandardCharsets.US_ASCII));
    }
    startStream(started.rateHz());
  }

  @Override
  void stream() throws IOException {
    OtbStream layout = requireNonNull(stream);
    ByteBuffer frame = ByteBuffer.allocate(layout.frameBytes()).order(layout.order());
    for (int channel = 0; channel < layout.emgChannels(); channel++) {
      frame.putShort(
          (short)
              Plane.clamp(
                  Math.rint(signal.emg(channel) / layout.mvPerCount()),
                  Short.MIN_VALUE,
                  Short.MAX_VALUE));
    }
    port.write(frame.putShort(Short.BYTES * layout.counterChannel(), count++).array());
  }
}
