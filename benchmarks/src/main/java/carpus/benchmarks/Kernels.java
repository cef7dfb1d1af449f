package carpus.benchmarks;

import carpus.controller.feature.FeatureStream;
import carpus.controller.signal.FilterCascade;
import carpus.controller.signal.FilterDesign;
import carpus.controller.signal.Mains;
import carpus.controller.signal.SlidingSums;
import carpus.controller.training.Method;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import uk.me.berndporr.iirj.Butterworth;

/** One tick's samples through each kernel, with iirj's filter as the peer. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "-XX:ObjectAlignmentInBytes=32")
public class Kernels {
  private static final int RATE_HZ = 1000;
  private static final int FRAMES_PER_TICK = 10;
  private static final int ORDER = 4;
  private static final double LOW_HZ = 20;
  private static final double HIGH_HZ = 260;

  @Param({"6", "192"})
  public int channelCount;

  private double[][] frames;
  private double[][] filtered;
  private double[] results;
  private FilterCascade cascade;
  private Butterworth[] peers;
  private SlidingSums sums;
  private FeatureStream twoBand;
  private FeatureStream spectral;

  @Setup
  public void prepare() {
    var random = new SplittableRandom(1);
    frames = new double[FRAMES_PER_TICK][];
    Arrays.setAll(frames, frame -> random.doubles(channelCount, -1, 1).toArray());
    filtered = new double[FRAMES_PER_TICK][channelCount];
    results = new double[channelCount];
    cascade = FilterCascade.of(FilterDesign.band(ORDER, LOW_HZ, HIGH_HZ, RATE_HZ), channelCount);
    peers = Stream.generate(Kernels::peer).limit(channelCount).toArray(Butterworth[]::new);
    sums = new SlidingSums(20, channelCount);
    int[] columns = IntStream.range(0, channelCount).toArray();
    twoBand = Method.TWO_BAND.features(RATE_HZ, Mains.HZ_60).start(columns);
    spectral = Method.FDT.features(RATE_HZ, Mains.HZ_60).start(columns);
  }

  @Benchmark
  public double[][] bandPass() {
    cascade.filter(frames, filtered);
    return filtered;
  }

  @Benchmark
  public double[] bandPassByIirj() {
    for (double[] frame : frames) {
      for (int channel = 0; channel < channelCount; channel++) {
        results[channel] = peers[channel].filter(frame[channel]);
      }
    }
    return results;
  }

  @Benchmark
  public double[] windowPower() {
    sums.addSquares(frames);
    sums.endHop(results);
    return results;
  }

  @Benchmark
  public double[] twoBandFeatures() {
    return features(twoBand);
  }

  @Benchmark
  public double[] spectralFeatures() {
    return features(spectral);
  }

  private double[] features(FeatureStream stream) {
    for (double[] frame : frames) {
      stream.push(frame);
    }
    return stream.values();
  }

  private static Butterworth peer() {
    var filter = new Butterworth();
    filter.bandPass(ORDER, RATE_HZ, (LOW_HZ + HIGH_HZ) / 2, HIGH_HZ - LOW_HZ);
    return filter;
  }
}
