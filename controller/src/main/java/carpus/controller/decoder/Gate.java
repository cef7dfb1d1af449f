package carpus.controller.decoder;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

/**
 * Tells effort from rest. Its <i>reading</i> is about 0 at rest and about 1 in a sure effort, and
 * at the usual sensitivity intent starts to pass at {@link #SHUT} and passes in full at {@link
 * #OPEN}.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(value = LevelGate.class, name = "level"),
  @JsonSubTypes.Type(value = PatternGate.class, name = "pattern")
})
public sealed interface Gate permits LevelGate, PatternGate {
  double SHUT = 0.5;
  double OPEN = 0.72;

  /** For frames of the profile's sensed channels, cleaned as it says. */
  Running start();

  /** A gate at work. It is causal, and never allocates. */
  interface Running {
    /**
     * Takes the next frame, and tells whether there is a new reading.
     *
     * @param activity as {@link MuscleProfile} defines it, if this frame gave a new one; else NaN
     * @param trusted the signal is muscle, so it may be learnt from
     */
    boolean push(double[] frame, double activity, boolean trusted);

    double reading();

    /** How far every channel's level has risen alike since training, as a logarithm. */
    double floorRise();

    void reset();
  }
}
