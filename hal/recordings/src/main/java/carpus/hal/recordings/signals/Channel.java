package carpus.hal.recordings.signals;

import java.util.Map;

/**
 * One signal of a file.
 *
 * @param column its place in the file, from 0
 * @param label what the file calls it
 * @param name what Carpus calls it, such as {@code emg_1} or {@code flexion_deg}
 * @param unit empty if unknown
 * @param factor turns the file's numbers into this unit and sign
 * @param fullScale where its amplifier clips, or NaN if unknown
 * @param cueOfCode for a cue that is made from class codes; otherwise empty
 */
public record Channel(
    int column,
    String label,
    String name,
    Kind kind,
    String unit,
    SampleTiming timing,
    double factor,
    double fullScale,
    Map<Double, Double> cueOfCode) {
  /** What a channel is used for. */
  public enum Kind {
    EMG,
    ANGLE,
    CUE,
    OTHER
  }

  /** A channel whose label and unit say what it is. */
  public static Channel of(int column, String label, String unit, SampleTiming timing) {
    Heading heading = Heading.of(label, unit);
    return new Channel(
        column,
        label.strip().replaceAll("\\p{Cc}+", " "),
        heading.stem(),
        heading.kind(),
        heading.unit(),
        timing,
        1,
        Double.NaN,
        Map.of());
  }

  public Channel as(Kind otherKind) {
    return new Channel(column, label, name, otherKind, unit, timing, factor, fullScale, cueOfCode);
  }

  public Channel named(String otherName) {
    return new Channel(column, label, otherName, kind, unit, timing, factor, fullScale, cueOfCode);
  }

  public Channel clippingAt(double limit) {
    return new Channel(column, label, name, kind, unit, timing, factor, limit, cueOfCode);
  }

  public Channel in(String otherUnit, double perOldUnit) {
    return new Channel(
        column,
        label,
        name,
        kind,
        otherUnit,
        timing,
        factor * perOldUnit,
        fullScale * Math.abs(perOldUnit),
        cueOfCode);
  }

  public Channel decoded(String cueName, Map<Double, Double> cues) {
    return new Channel(column, label, cueName, Kind.CUE, "", timing, factor, Double.NaN, cues);
  }

  public boolean isOfClasses() {
    return !cueOfCode.isEmpty();
  }

  public boolean isLabel() {
    return kind == Kind.ANGLE || kind == Kind.CUE;
  }
}
