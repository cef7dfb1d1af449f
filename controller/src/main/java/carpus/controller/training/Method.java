package carpus.controller.training;

import carpus.controller.feature.LogBandRms;
import carpus.controller.feature.LogBandRms.Band;
import carpus.controller.signal.Mains;
import carpus.hal.BadInputException;
import carpus.hal.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The decoding methods, all from Kim et al. 2017. */
public enum Method {
  TWO_BAND,
  ONE_BAND,
  NARROW_BAND;

  private static final int ORDER = 4;
  private static final double TOP_HZ = 500;

  /** Below this rate the published split at 260 Hz would leave the upper band too little. */
  private static final double FULL_RATE_HZ = 800;

  private static final double MIN_RATE_HZ = 100;
  private static final double MIN_NARROW_BAND_RATE_HZ = 180;

  /** Designs the feature stage for a rate. */
  public LogBandRms features(double rateHz, Mains mains) {
    double minRateHz = this == NARROW_BAND ? MIN_NARROW_BAND_RATE_HZ : MIN_RATE_HZ;
    if (rateHz < minRateHz) {
      throw new BadInputException(
          "is sampled at "
              + Words.number(rateHz)
              + " Hz, and "
              + Words.of(this)
              + " needs raw EMG at "
              + Words.number(minRateHz)
              + " Hz or more. Check that time_s is in seconds, or record faster.");
    }
    double splitHz = rateHz >= FULL_RATE_HZ ? 260 : rateHz / 4;
    List<Band> bands =
        switch (this) {
          case TWO_BAND ->
              List.of(
                  Band.butterworth(ORDER, bottomHz(rateHz), splitHz, rateHz),
                  Band.butterworth(ORDER, splitHz, TOP_HZ, rateHz));
          case ONE_BAND -> List.of(Band.butterworth(ORDER, bottomHz(rateHz), TOP_HZ, rateHz));
          case NARROW_BAND -> List.of(Band.butterworth(ORDER, 80, 120, rateHz));
        };
    return LogBandRms.design(rateHz, mains, bands);
  }

  /** What the user should know if the published bands do not exist at this rate. */
  Optional<String> bandNotice(double rateHz) {
    if (rateHz >= (this == NARROW_BAND ? 240 : FULL_RATE_HZ)) {
      return Optional.empty();
    }
    String bands =
        features(rateHz, Mains.OFF).bands().stream()
            .map(band -> Words.number(band.lowHz()) + "-" + Words.number(band.highHz()))
            .collect(Collectors.joining(" and "));
    return Optional.of(
        "At "
            + Words.number(rateHz)
            + " Hz the published bands do not exist, so "
            + Words.of(this)
            + " uses "
            + bands
            + " Hz.");
  }

  private static double bottomHz(double rateHz) {
    return rateHz < 400 ? 10 : 20;
  }
}
