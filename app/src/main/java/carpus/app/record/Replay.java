package carpus.app.record;

import carpus.app.session.Frame;
import carpus.app.session.FrameListener;
import carpus.app.session.Session;
import carpus.controller.loop.Controller;
import carpus.controller.safety.NoRobot;
import carpus.hal.BadInputException;
import carpus.hal.FileProblems;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Feeds a record's inputs to a new controller, and compares its outputs with the recorded ones. */
public final class Replay {
  /**
   * What a replay found.
   *
   * @param madeBy the version of Carpus that made the record
   * @param complete false if the recording program was killed, or its disk filled
   * @param firstDifferenceS NaN if every output is the same to the bit
   */
  public record Result(
      String madeBy,
      boolean complete,
      long ticks,
      double durationS,
      long differingTicks,
      double firstDifferenceS) {}

  private final Controller controller;
  private final FrameListener listener;
  private final Frame frame;
  private long ticks;
  private long differingTicks;
  private double firstDifferenceS = Double.NaN;

  private Replay(Session session, FrameListener listener) {
    this.listener = listener;
    controller =
        new Controller(session.setup(), session.newExercise(), NoRobot.INSTANCE, NoRobot.INSTANCE);
    frame = new Frame(session.equipment());
  }

  /** The listener gets each frame with the recomputed outputs. */
  public static Result of(Path file, FrameListener listener) {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      if (!Arrays.equals(in.readNBytes(Chunks.SIGNATURE.length), Chunks.SIGNATURE)) {
        throw new BadInputException(
            "is not a session record. Use a file made by carpus run --record.");
      }
      byte[] headerBytes = Chunks.read(in, "in its header");
      if (headerBytes == null) {
        throw new BadInputException("was cut off before its first tick. Use another copy of it.");
      }
      RecordHeader header = RecordHeader.fromJson(new String(headerBytes, StandardCharsets.UTF_8));
      return new Replay(header.session(), listener).play(in, header.carpus());
    } catch (IOException e) {
      throw FileProblems.reading(file, e);
    } catch (BadInputException e) {
      throw e.in(file);
    }
  }

  private Result play(InputStream in, String madeBy) throws IOException {
    byte[] chunk = Chunks.read(in, place());
    while (chunk != null && chunk.length > 0) {
      var bytes = new ByteArrayInputStream(chunk);
      var wire = new Wire.In(new DataInputStream(bytes));
      while (bytes.available() > 0) {
        read(wire);
        recompute();
      }
      chunk = Chunks.read(in, place());
    }
    return new Result(
        madeBy, chunk != null, ticks, frame.timeS(), differingTicks, firstDifferenceS);
  }

  private void read(Wire wire) {
    String place = place();
    try {
      FrameLayout.carry(wire, frame);
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw Chunks.damaged(place);
    }
  }

  private void recompute() throws IOException {
    if (frame.ticked) {
      byte[] recorded = encodeOutputs();
      controller.tick(frame.inputs, frame.outputs);
      ticks++;
      if (!Arrays.equals(recorded, encodeOutputs()) && differingTicks++ == 0) {
        firstDifferenceS = frame.timeS();
      }
    }
    try {
      listener.accept(frame);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private byte[] encodeOutputs() throws IOException {
    var bytes = new ByteArrayOutputStream(256);
    FrameLayout.outputs(new Wire.Out(new DataOutputStream(bytes)), frame.outputs);
    return bytes.toByteArray();
  }

  private String place() {
    return "after " + frame.timeS() + " s";
  }
}
