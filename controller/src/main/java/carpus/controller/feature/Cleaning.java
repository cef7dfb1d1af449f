package carpus.controller.feature;

import carpus.controller.signal.Biquad;
import java.util.List;

/**
 * What is done to raw EMG before it is measured.
 *
 * @param commonMean the mean of the used channels is taken from each
 */
public record Cleaning(boolean commonMean, List<Biquad> sections) {}
