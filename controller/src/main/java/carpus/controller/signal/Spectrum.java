package carpus.controller.signal;

import carpus.hal.EmgFormat;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;

/** Power spectra of every channel, averaged over Hann-windowed segments. Not for the tick. */
public final class Spectrum {
  /** A Hann window spreads a line over its neighbours. */
  private static final int LINE_HALF_WIDTH_BINS = 1;

  private final double binHz;
  private final DoubleFFT_1D fft;
  private final double[] taper;
  private final double[][] segments;
  private final double[][] power;
  private int filled;
  private int segmentCount;

  public Spectrum(EmgFormat format, double windowS) {
    int length = 2 * (int) Math.max(2, Math.round(format.rateHz() * windowS / 2));
    binHz = format.rateHz() / length;
    fft = new DoubleFFT_1D(length);
    taper = new double[length];
    Arrays.setAll(taper, i -> 1 - StrictMath.cos(2 * Math.PI * i / length));
    segments = new double[format.channelCount()][length];
    power = new double[format.channelCount()][length / 2];
  }

  public void add(double[] frame) {
    for (int channel = 0; channel < segments.length; channel++) {
      segments[channel][filled] = frame[channel];
    }
    if (++filled == taper.length) {
      for (int channel = 0; channel < segments.length; channel++) {
        accumulate(segments[channel], power[channel]);
      }
      segmentCount++;
      filled = 0;
    }
  }

  /** Drops the unfinished segment, because the next frame will not follow on from it. */
  public void breakSegment() {
    filled = 0;
  }

  public void clear() {
    Arrays.stream(power).forEach(bins -> Arrays.fill(bins, 0));
    segmentCount = 0;
    filled = 0;
  }

  public int segmentCount() {
    return segmentCount;
  }

  /** Power in the band, in arbitrary units that are the same for any number of segments. */
  public double power(int channel, double lowHz, double highHz) {
    return bins(channel, bin(lowHz), bin(highHz)).sum() / segmentCount;
  }

  /** The power that the mains and its harmonics add above the spectrum around them. */
  public double humPower(int channel, Mains mains, double highHz) {
    double sum = 0;
    for (int hertz = mains.hertz(); hertz > 0 && hertz < highHz; hertz += mains.hertz()) {
      int centre = bin(hertz);
      double floor = floorAround(channel, centre);
      sum +=
          bins(channel, centre - LINE_HALF_WIDTH_BINS, centre + LINE_HALF_WIDTH_BINS)
              .map(value -> value - floor)
              .sum();
    }
    return Math.max(0, sum) / segmentCount;
  }

  /** How many times the spectrum at a frequency stands above its surroundings; else NaN. */
  public double prominence(int channel, double hertz) {
    int centre = bin(hertz);
    return centre < power[channel].length
        ? power[channel][centre] / floorAround(channel, centre)
        : Double.NaN;
  }

  /** The frequency that halves the band's power, all channels together; NaN if there is none. */
  public double medianFrequencyHz(double lowHz, double highHz) {
    double[] pooled = new double[power[0].length];
    for (int bin = bin(lowHz); bin <= Math.min(bin(highHz), pooled.length - 1); bin++) {
      for (double[] channel : power) {
        pooled[bin] += channel[bin];
      }
    }
    double remaining = Arrays.stream(pooled).sum() / 2;
    for (int bin = 0; bin < pooled.length; bin++) {
      if (pooled[bin] > remaining) {
        return (bin - 0.5 + remaining / pooled[bin]) * binHz;
      }
      remaining -= pooled[bin];
    }
    return Double.NaN;
  }

  private double floorAround(int channel, int centre) {
    return Statistics.median(
        DoubleStream.concat(
            bins(channel, centre - 6, centre - 2), bins(channel, centre + 2, centre + 6)));
  }

  private DoubleStream bins(int channel, int first, int last) {
    return IntStream.rangeClosed(Math.max(1, first), Math.min(last, power[channel].length - 1))
        .mapToDouble(bin -> power[channel][bin]);
  }

  private int bin(double hertz) {
    return (int) Math.round(hertz / binHz);
  }

  private void accumulate(double[] segment, double[] into) {
    double mean = Arrays.stream(segment).sum() / segment.length;
    for (int i = 0; i < segment.length; i++) {
      segment[i] = (segment[i] - mean) * taper[i];
    }
    fft.realForward(segment);
    for (int bin = 1; bin < into.length; bin++) {
      into[bin] +=
          segment[2 * bin] * segment[2 * bin] + segment[2 * bin + 1] * segment[2 * bin + 1];
    }
  }
}
