package carpus.simulator.fault;

import carpus.hal.EmgFormat;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Adds electrical noise to any EMG. Its size is set by the quietest tenth of a second so far, so
 * that it suits a recording in any unit. It never allocates.
 */
final class Disturbances {
  private static final FaultKind[] KINDS =
      Arrays.stream(FaultKind.values()).filter(FaultKind::isDisturbance).toArray(FaultKind[]::new);

  /** A firm effort has about this many times the RMS of rest. Sizes below are in such efforts. */
  private static final double EFFORT_OVER_REST = 6;

  private static final double GAIN_STEP = 10;
  private static final double BLOCK_S = 0.1;
  private static final double OFFSET_MEMORY_S = 1;

  private final FaultSchedule faults;
  private final double rateHz;
  private final int channel;
  private final SplittableRandom random = new SplittableRandom(1);

  /** How strongly each lead picks up what reaches them all. */
  private final double[] pickUp;

  private final double[] offsets;
  private long samples;
  private double blockSquares;
  private double restRms = Double.POSITIVE_INFINITY;

  /** Noise on one electrode strikes {@code channel}. */
  Disturbances(EmgFormat format, FaultSchedule faults, int channel) {
    this.faults = faults;
    this.channel = channel;
    rateHz = format.rateHz();
    pickUp = random.doubles(format.channelCount(), 0.5, 1.5).toArray();
    offsets = new double[format.channelCount()];
  }

  void addTo(double[] frame, long nowNanos) {
    if (faults.isEmpty()) {
      return;
    }
    double timeS = samples / rateHz;
    followRest(frame);
    for (FaultKind kind : KINDS) {
      double ageS = faults.ageS(kind, nowNanos);
      if (ageS >= 0 && Double.isFinite(restRms)) {
        add(kind, frame, timeS, ageS);
      }
    }
  }

  private void add(FaultKind kind, double[] frame, double timeS, double ageS) {
    switch (kind) {
      case LOOSE_ELECTRODE -> addToOne(frame, 2 * noise() + 4 * tone(50.4, timeS));
      case CRACKLE -> addToOne(frame, ageS % 0.6 < 0.3 ? 3 * noise() : 0);
      case CABLE_TUGS -> addToOne(frame, 25 * ringing(timeS % 0.7, 5, 0.15));
      case MOTOR_WHINE -> addToAll(frame, tone(0.17 * Math.min(rateHz, 1000), timeS));
      case MOTOR_HISS -> addToAll(frame, 0.8 * noise());
      case HUM_OFF_FREQUENCY -> addToAll(frame, hum(48.7, timeS));
      case MAINS_HUM -> addToAll(frame, hum(60, timeS));
      case STIMULATOR -> addToAll(frame, 8 * ringing(timeS % (1.0 / 30), 140, 0.002));
      case NOISE_FLOOR_DOUBLED -> amplify(frame, 2);
      case GAIN_CHANGED -> amplify(frame, GAIN_STEP);
      default -> {}
    }
  }

  private void followRest(double[] frame) {
    double weight = Math.max(1.0 / ++samples, 1 / (OFFSET_MEMORY_S * rateHz));
    for (int c = 0; c < frame.length; c++) {
      if (Double.isFinite(frame[c])) {
        offsets[c] += weight * (frame[c] - offsets[c]);
        blockSquares += (frame[c] - offsets[c]) * (frame[c] - offsets[c]);
      }
    }
    long block = Math.max(2, Math.round(BLOCK_S * rateHz));
    if (samples % block == 0) {
      restRms = Math.min(restRms, Math.sqrt(blockSquares / block / frame.length));
      blockSquares = 0;
    }
  }

  private void addToOne(double[] frame, double efforts) {
    frame[channel] += EFFORT_OVER_REST * restRms * efforts;
  }

  private void addToAll(double[] frame, double efforts) {
    for (int c = 0; c < frame.length; c++) {
      frame[c] += pickUp[c] * EFFORT_OVER_REST * restRms * efforts;
    }
  }

  private void amplify(double[] frame, double gain) {
    for (int c = 0; c < frame.length; c++) {
      frame[c] = offsets[c] + gain * (frame[c] - offsets[c]);
    }
  }

  /** Bell-shaped enough, with unit variance. */
  private double noise() {
    return 2 * (random.nextDouble() + random.nextDouble() + random.nextDouble() - 1.5);
  }

  private static double hum(double hertz, double timeS) {
    return 3 * tone(hertz, timeS) + tone(3 * hertz, timeS);
  }

  private static double ringing(double sinceS, double hertz, double decayS) {
    return (float) Math.exp(-sinceS / decayS) * tone(hertz, sinceS + 0.25 / hertz);
  }

  /** Single precision hides the last bit, in which machines may differ. */
  private static double tone(double hertz, double timeS) {
    return (float) Math.sin(2 * Math.PI * hertz * timeS);
  }
}
