package carpus.hal.drivers.adc;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is on a converter's inputs, which are numbered from 0.
 *
 * @param mvPerVolt EMG at the skin for each volt at the converter, the divider included
 * @param flexion absent, like {@code deviation}, with no goniometer
 */
public record AnalogueWiring(
    int spiBus,
    int chipSelect,
    List<Integer> emgInputs,
    double mvPerVolt,
    @Nullable Axis flexion,
    @Nullable Axis deviation) {
  public static final int INPUTS = 8;

  /** One goniometer channel. The maker gives no zero or slope, so they are NaN until measured. */
  public record Axis(int input, double voltsAtZero, double degPerVolt) {
    public boolean isCalibrated() {
      return Double.isFinite(voltsAtZero + degPerVolt);
    }

    double deg(double[] volts) {
      return (volts[input] - voltsAtZero) * degPerVolt;
    }
  }

  /** It has a goniometer that can give angles. */
  public boolean isCalibrated() {
    return flexion != null
        && deviation != null
        && flexion.isCalibrated()
        && deviation.isCalibrated();
  }
}
