package carpus.controller.feature;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

/** A feature stage as a model stores it, with every coefficient. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(value = LogBandRms.class, name = "log-band-rms"),
  @JsonSubTypes.Type(value = WindowMeasures.class, name = "window-measures"),
  @JsonSubTypes.Type(value = SpectralBands.class, name = "spectral-bands"),
  @JsonSubTypes.Type(value = AdaptiveBands.class, name = "adaptive-bands")
})
public sealed interface Features permits LogBandRms, WindowMeasures, SpectralBands, AdaptiveBands {
  /** Features come kind by kind, and within a kind channel by channel. */
  int count(int channelCount);

  /**
   * Starts a stream.
   *
   * @param sourceColumns where each of the channels to be used stands in a frame
   */
  FeatureStream start(int[] sourceColumns);

  /** Whether a change of gain adds to its values, and does not multiply them. */
  default boolean isLogarithmic() {
    return this instanceof LogBandRms
        || this instanceof AdaptiveBands
        || (this instanceof WindowMeasures window
            && window.measures().equals(List.of(Measure.LOG_VAR)));
  }
}
