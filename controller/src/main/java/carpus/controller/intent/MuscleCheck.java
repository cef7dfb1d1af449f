package carpus.controller.intent;

import carpus.controller.decoder.MuscleProfile;
import carpus.controller.decoder.SignLimits;
import carpus.controller.feature.FeatureStream;
import carpus.controller.feature.Sign;
import carpus.controller.feature.SignMeasures;
import java.util.Arrays;

/** Judges each window of EMG: is it muscle and, if not, what is it and where? */
final class MuscleCheck {
  private static final Sign[] SIGNS = Sign.values();

  /** A quarter of the quietest level in training, or five times a spasm's, is another gain. */
  private static final double TOO_QUIET = StrictMath.log(4);

  private static final double TOO_LOUD = StrictMath.log(5);

  /**
   * So is rest that has its usual pattern, at three times its usual level and twice its highest.
   */
  private static final double RISEN_FLOOR = StrictMath.log(3);

  private static final double ABOVE_LOUDEST_REST = StrictMath.log(2);

  /** A channel that is this far below rest is dead, and has a guard of its own. */
  private static final double DEAD = StrictMath.log(1e7);

  /** The kurtosis of noise is 3, and that of a tone 1.5. */
  private static final double PULSES = StrictMath.log(5);

  private final FeatureStream measures;
  private final SignLimits known;
  private final double[][] limits = new double[SIGNS.length][];
  private final double[] restLevels;
  private final double burst;
  private final boolean[] seen = new boolean[SIGNS.length];
  private Doubt doubt = Doubt.NONE;
  private int electrode;

  MuscleCheck(MuscleProfile profile) {
    known = profile.signs();
    measures = known.measures().start(profile.sensed().length);
    Arrays.setAll(limits, sign -> known.of(SIGNS[sign]));
    restLevels =
        Arrays.stream(profile.sensed()).mapToDouble(c -> profile.restLevels()[c]).toArray();
    burst = profile.burst();
  }

  /** Takes the next frame, and tells whether there is a new judgement. */
  boolean push(double[] frame, double floorRise) {
    if (!measures.push(frame)) {
      return false;
    }
    double[] values = measures.values();
    doubt = hasOtherGain(values, floorRise) ? Doubt.GAIN : judge(values);
    return true;
  }

  Doubt doubt() {
    return doubt;
  }

  /** The sensed channel that is furthest above rest, among those in doubt. */
  int electrode() {
    return electrode;
  }

  void reset() {
    measures.reset();
    doubt = Doubt.NONE;
  }

  /** Most channels must agree, so that one bad electrode keeps its own name. */
  private boolean hasOtherGain(double[] levels, double floorRise) {
    int count = restLevels.length;
    int quiet = 0;
    int loud = 0;
    int aboveRest = 0;
    for (int c = 0; c < count; c++) {
      boolean alive = levels[c] > restLevels[c] - DEAD;
      quiet += alive && levels[c] < known.quietestLevel() - TOO_QUIET ? 1 : 0;
      loud += levels[c] > restLevels[c] + burst + TOO_LOUD ? 1 : 0;
      aboveRest += levels[c] > known.loudestRestLevel() + ABOVE_LOUDEST_REST ? 1 : 0;
    }
    return 2 * quiet > count || loud == count || (floorRise > RISEN_FLOOR && 2 * aboveRest > count);
  }

  private Doubt judge(double[] values) {
    int count = restLevels.length;
    int doubted = 0;
    double highestRise = 0;
    Arrays.fill(seen, false);
    for (int c = 0; c < count; c++) {
      double rise = values[c] - restLevels[c];
      if (rise > SignLimits.RAISED_ABOVE_REST && showsASign(values, c)) {
        doubted++;
        electrode = rise > highestRise ? c : electrode;
        highestRise = Math.max(rise, highestRise);
      }
    }
    if (doubted == 0) {
      return Doubt.NONE;
    }
    if (!isSeen(Sign.COMMON) && 3 * doubted <= Math.max(3, count)) {
      return Doubt.ELECTRODE;
    }
    if (values[SignMeasures.indexOf(Sign.SPIKY, electrode, count)] > PULSES) {
      return Doubt.STIMULATOR;
    }
    return isSeen(Sign.PERIODIC) && !isSeen(Sign.SLOW) ? Doubt.HUM : Doubt.INTERFERENCE;
  }

  private boolean showsASign(double[] values, int channel) {
    boolean any = false;
    for (int sign = 0; sign < SIGNS.length; sign++) {
      if (values[SignMeasures.indexOf(SIGNS[sign], channel, restLevels.length)]
          > limits[sign][channel]) {
        seen[sign] = true;
        any = true;
      }
    }
    return any;
  }

  @SuppressWarnings("EnumOrdinal")
  private boolean isSeen(Sign sign) {
    return seen[sign.ordinal()];
  }
}
