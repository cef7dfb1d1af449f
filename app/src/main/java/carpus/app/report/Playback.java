package carpus.app.report;

import carpus.app.live.Live;
import carpus.app.messages.Refusal;
import carpus.app.picture.Orientation;
import carpus.app.picture.RangeShapes;
import carpus.app.record.RecordHeader;
import carpus.app.record.RecordReader;
import carpus.app.session.Frame;
import carpus.app.session.FrameListener;
import carpus.app.store.SessionEntry;
import carpus.app.store.Store;
import carpus.controller.loop.TickOutputs;
import carpus.controller.safety.Fault;
import carpus.controller.safety.SafetyState;
import carpus.controller.tick.Tick;
import carpus.therapy.prescription.Prescription;
import carpus.therapy.setup.Assessment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A past session as it was recorded, ten moments a second, with its parts end to end. */
public record Playback(List<RangeShapes> parts, List<Moment> moments) {
  private static final int TICKS_PER_MOMENT = 10;

  /** One moment, in degrees. Its part is an index, and its target's number counts from 1. */
  public record Moment(int part, int number, SafetyState state, Fault cause, Live.Marks deg) {}

  public static Playback of(Store store, String sessionId) {
    SessionEntry session = store.sessions().get(sessionId);
    var playback = new Playback(new ArrayList<>(), new ArrayList<>());
    for (Path file : store.folder().recordings(session)) {
      RecordReader.read(
          file, reader -> playback.add(reader, Assessment.fromJson(session.assessment())));
    }
    Refusal.NO_RECORDING.when(playback.moments.isEmpty());
    return playback;
  }

  /** Of a wait, only the first second is kept. */
  private boolean add(RecordReader reader, Assessment assessment) throws IOException {
    Prescription prescription = Prescription.fromJson(reader.header().prescription());
    Orientation view = Orientation.of(prescription);
    RecordHeader.Trials trials = reader.header().trials();
    int firstNumber = 1 + (trials == null ? 0 : trials.from());
    parts.add(RangeShapes.of(assessment, prescription.range()));
    return reader.play(
        new FrameListener() {
          private long ticks;
          private long armedUntil = -1;

          @Override
          public void accept(Frame frame) {
            TickOutputs outputs = frame.outputs;
            armedUntil = outputs.state == SafetyState.ARMED ? ticks + Tick.count(1) : armedUntil;
            if (frame.ticked && ticks <= armedUntil && ticks % TICKS_PER_MOMENT == 0) {
              moments.add(
                  new Moment(
                      parts.size() - 1,
                      firstNumber + outputs.progress.trial,
                      outputs.state,
                      outputs.cause,
                      Live.Marks.inDegrees(outputs, view)));
            }
            ticks++;
          }
        });
  }
}
