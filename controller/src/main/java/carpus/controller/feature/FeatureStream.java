package carpus.controller.feature;

/** Turns frames into feature vectors. It is causal, and never allocates. */
public interface FeatureStream {
  /** Takes the next frame, and tells whether {@link #values} now holds a new vector. */
  boolean push(double[] frame);

  /** Overwritten by later pushes. */
  double[] values();

  /** Forgets all frames so far. */
  void reset();
}
