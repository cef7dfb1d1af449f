package carpus.therapy.prescription;

/** What starts a movement in triggered mode. */
public enum Trigger {
  /** Any effort. It works even where the decoder cannot tell directions apart. */
  EFFORT,
  /** An effort toward the target. */
  DIRECTION
}
