package carpus.hal.recordings.signals;

import carpus.hal.Complaint;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file that does not say it itself.
 *
 * @param emgColumns labels, numbers from 1, or ranges such as 2-5; empty to go by the labels
 * @param emgUnit the unit in which EMG is wanted
 * @param angles each {@code NAME=[-]COLUMN[:UNIT]}; with {@code cues} they replace the labels found
 * @param classes each {@code COLUMN:CODE=NAME,CODE=NAME}, which gives cues too
 * @param time {@code COLUMN[:UNIT]}, or {@code none}
 */
public record ReadOptions(
    @Nullable Double rateHz,
    List<String> emgColumns,
    @Nullable String emgUnit,
    List<String> angles,
    List<String> cues,
    List<String> classes,
    @Nullable String time,
    @Nullable DecimalMark decimal,
    Observer observer) {
  /** What parts a number's whole from its fraction. */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  /** Hears how the reading goes. */
  @FunctionalInterface
  public interface Observer {
    void warn(Complaint warning);

    /** {@code share} of one pass over the file is done. Each pass ends with 1. */
    default void progress(Path file, double share) {}
  }

  /** For a file whose labels say what each column is. */
  public static ReadOptions of(@Nullable Double rateHz, Observer observer) {
    return new ReadOptions(
        rateHz, List.of(), null, List.of(), List.of(), List.of(), null, null, observer);
  }
}
