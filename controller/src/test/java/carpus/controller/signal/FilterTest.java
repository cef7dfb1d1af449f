package carpus.controller.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import carpus.controller.feature.FeatureStream;
import carpus.controller.training.Method;
import carpus.hal.EmgFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from SciPy 1.17: sosfilt of an impulse, at samples 0, 1, 2, 7 and 39. */
class FilterTest {
  /** butter(4, band, "bandpass" or "highpass", fs=rate, output="sos"). */
  @ParameterizedTest
  @CsvSource({
    "1000, 20, 260, 0.082672620463 0.300454569842 0.308221078037 -0.0676221271571 -0.0155398602177",
    "1000, 260, 500, 0.082672620463 -0.343604820187 0.508891433529 -0.0610282265744"
        + " 4.41091451406e-08",
    "2048, 260, 500, 0.00823639593127 0.0211937737728 -0.0164851658373 -0.0452803023901"
        + " -0.0026170957371",
    "200, 10, 50, 0.0465829066364 0.161847442794 0.117607344559 0.180196489548 -0.00657352035416"
  })
  void bandsMatchScipy(double rateHz, double lowHz, double highHz, String expected) {
    assertImpulseResponse(FilterDesign.band(4, lowHz, highHz, rateHz), expected);
  }

  /** iirnotch(f, f / 2, 1000) for f in range(60, 500, 60). */
  @Test
  void theMainsCombMatchesScipy() {
    assertImpulseResponse(
        FilterDesign.mainsComb(Mains.HZ_60, 1000),
        "0.951125855999 0.00792894583523 0.00423437334156 0.00834536889593 0.00869787725502");
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "1, 6, 10", "2, 4, 7", "3, 8, 20", "8, 6, 10", "9, 5, 3"})
  void fewChannelsInBlocksGiveTheBitsOfManyFrameByFrame(int sections, int channels, int rows) {
    List<Biquad> comb = FilterDesign.mainsComb(Mains.HZ_50, 1000).subList(0, sections);
    var narrow = new NarrowCascade(comb, channels);
    var wide = new WideCascade(comb, channels);
    var random = new SplittableRandom(1);
    for (int block = 0; block < 5; block++) {
      double[][] frames = new double[rows][];
      Arrays.setAll(frames, row -> random.doubles(channels).toArray());
      double[][] filtered = new double[rows][channels];
      double[][] expected = new double[rows][channels];
      narrow.filter(frames, filtered);
      wide.filter(frames, expected);
      assertThat(filtered).isDeepEqualTo(expected);
      if (block == 2) {
        narrow.reset();
        wide.reset();
      }
    }
  }

  /** The comb and each band in one sosfilt, with zi = sosfilt_zi(sos) * x[0]; then log RMS. */
  @Test
  void twoBandFeaturesOfAChirpOnAnOffsetMatchScipy() {
    FeatureStream stream = Method.TWO_BAND.features(1000, Mains.HZ_50).start(new int[] {0});
    List<double[]> decisions = new ArrayList<>();
    for (int n = 0; n < 500; n++) {
      if (stream.push(new double[] {2048 + 100 * Math.sin(0.002 * n * n)})) {
        decisions.add(stream.values().clone());
      }
    }
    assertThat(decisions).hasSize(41);
    assertThat(decisions.get(0))
        .containsExactly(new double[] {3.9719728998655324, -3.6820932138855698}, within(1e-8));
    assertThat(decisions.get(40))
        .containsExactly(new double[] {3.5591652838172405, 4.0346041178734104}, within(1e-8));
  }

  @Test
  void theMedianFrequencyHalvesThePower() {
    var spectrum = new Spectrum(EmgFormat.numbered(1, 1000), 0.5);
    assertThat(spectrum.medianFrequencyHz(20, 450)).isNaN();
    for (int n = 0; n < 1000; n++) {
      double turns = 2 * Math.PI * n / 1000;
      spectrum.add(
          new double[] {
            Math.sin(40 * turns)
                + Math.sin(120 * turns)
                + Math.sin(300 * turns)
                + 9 * Math.sin(4 * turns)
          });
    }
    assertThat(spectrum.medianFrequencyHz(20, 450)).isCloseTo(120, within(0.01));
  }

  private static void assertImpulseResponse(List<Biquad> sections, String expected) {
    double[] response = impulseResponse(sections, 7);
    assertThat(impulseResponse(sections, 67)).as("on many channels").containsExactly(response);
    assertThat(IntStream.of(0, 1, 2, 7, 39).mapToDouble(n -> response[n]).toArray())
        .containsExactly(
            Stream.of(expected.split(" ")).mapToDouble(Double::parseDouble).toArray(),
            within(1e-10));
  }

  /** Of the last channel, while its neighbour stays silent. */
  private static double[] impulseResponse(List<Biquad> sections, int channelCount) {
    var cascade = FilterCascade.of(sections, channelCount);
    double[] response = new double[40];
    for (int n = 0; n < response.length; n++) {
      double[] frame = new double[channelCount];
      frame[channelCount - 1] = n == 0 ? 1 : 0;
      cascade.filter(frame, frame);
      response[n] = frame[channelCount - 1];
      assertThat(frame[channelCount - 2]).isZero();
    }
    return response;
  }
}
