package carpus.hal;

/** The arm being treated. */
public enum Side {
  LEFT,
  RIGHT
}
