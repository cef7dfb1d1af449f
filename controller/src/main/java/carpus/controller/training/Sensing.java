package carpus.controller.training;

import carpus.controller.decoder.Electrodes;
import carpus.controller.decoder.MuscleProfile;
import carpus.controller.feature.AdaptiveBands;
import carpus.controller.feature.Cleaning;
import carpus.controller.feature.Features;
import carpus.controller.feature.SignMeasures;
import carpus.controller.signal.FilterDesign;
import carpus.controller.signal.Mains;

/**
 * The stages that every model has beside its method's own, as its {@link MuscleProfile} holds them.
 */
record Sensing(
    Features levels, int[] sensed, Cleaning cleaning, AdaptiveBands patterns, SignMeasures signs) {
  static Sensing of(Electrodes emg) {
    return new Sensing(
        Method.ONE_BAND.features(emg.rateHz(), emg.mains()),
        MuscleProfile.sensedOf(emg.used().size()),
        new Cleaning(false, FilterDesign.mainsComb(emg.mains(), emg.rateHz())),
        (AdaptiveBands) Method.AUTO.features(emg.rateHz(), Mains.OFF),
        SignMeasures.design(emg.rateHz()));
  }
}
