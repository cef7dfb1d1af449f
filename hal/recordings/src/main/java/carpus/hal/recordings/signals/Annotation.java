package carpus.hal.recordings.signals;

/** A note on a moment of a recording, or on a stretch of it if it has a duration. */
public record Annotation(double onsetS, double durationS, String text) {}
