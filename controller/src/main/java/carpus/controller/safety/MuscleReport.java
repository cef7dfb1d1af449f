package carpus.controller.safety;

import carpus.controller.intent.Doubt;

/** What the decoder made of this tick's EMG. As it is made, it describes a session with none. */
public final class MuscleReport {
  /** False while a decoder has no output yet. */
  public boolean decoding = true;

  /** The EMG is far larger than in any voluntary effort. */
  public boolean burst;

  public Doubt doubt = Doubt.NONE;

  /** The noise behind the doubt is there now. */
  public boolean noisy;

  /** Where the electrode most in doubt stands in a frame. */
  public int doubtedColumn;
}
