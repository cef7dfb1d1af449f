package carpus.controller.intent;

/** What a signal is more like than muscle. */
public enum Doubt {
  NONE,
  /** Noise on one electrode or a few, as from poor contact or a tugged lead. */
  ELECTRODE,
  /** A tone, as from the mains or a motor. */
  HUM,
  /** Spikes on many electrodes. */
  STIMULATOR,
  /** Other noise on many electrodes. */
  INTERFERENCE,
  /** Every level is far from training's. */
  GAIN
}
