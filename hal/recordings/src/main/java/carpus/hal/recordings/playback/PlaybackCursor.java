package carpus.hal.recordings.playback;

import carpus.hal.MemoryRecording;

/** A place in a recording, and when the sample there falls due. */
final class PlaybackCursor {
  private final MemoryRecording recording;
  private int next;

  PlaybackCursor(MemoryRecording recording) {
    this.recording = recording;
  }

  boolean hasEnded() {
    return next == recording.size();
  }

  boolean isDue(long nowNanos) {
    return !hasEnded() && dueNanos() <= nowNanos;
  }

  long dueNanos() {
    return Math.round((recording.sample(next).timeS() - recording.sample(0).timeS()) * 1e9);
  }

  MemoryRecording.Sample take() {
    return recording.sample(next++);
  }
}
