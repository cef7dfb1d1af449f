package carpus.hal;

import java.util.List;

/** One run of EMG and its labels, which can be played from the start any number of times. */
public interface Recording {
  /** What to call it in a message. */
  String name();

  EmgFormat format();

  /** The labels' names: a measured angle ends in {@code _deg}, a cue in {@code _cue}. */
  List<String> axes();

  void play(Listener listener);

  /** Receives each sample in turn. */
  @FunctionalInterface
  interface Listener {
    /** The arrays are lent for the call only. A label is NaN where it has no new sample. */
    void sample(double timeS, double[] emg, double[] labels);

    /** The labels so far say nothing of the next sample, however recent they are. */
    default void forgetLabels() {}
  }
}
