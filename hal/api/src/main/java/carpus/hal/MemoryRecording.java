package carpus.hal;

import java.util.ArrayList;
import java.util.List;

/** A recording held in memory, so that reading it can neither block nor fail. */
public final class MemoryRecording implements Recording {
  /** One row of the recording. */
  public record Sample(double timeS, double[] emg, double[] labels) {}

  private final String name;
  private final EmgFormat format;
  private final List<String> axes;
  private final List<Sample> samples = new ArrayList<>();

  public MemoryRecording(String name, EmgFormat format, List<String> axes) {
    this.name = name;
    this.format = format;
    this.axes = List.copyOf(axes);
  }

  public static MemoryRecording copyOf(Recording recording) {
    var copy = new MemoryRecording(recording.name(), recording.format(), recording.axes());
    recording.play(copy::add);
    return copy;
  }

  public void add(double timeS, double[] emg, double[] labels) {
    samples.add(new Sample(timeS, emg.clone(), labels.clone()));
  }

  public int size() {
    return samples.size();
  }

  public Sample sample(int index) {
    return samples.get(index);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public EmgFormat format() {
    return format;
  }

  @Override
  public List<String> axes() {
    return axes;
  }

  @Override
  public void play(Listener listener) {
    for (Sample sample : samples) {
      listener.sample(sample.timeS(), sample.emg(), sample.labels());
    }
  }
}
