package carpus.hal.recordings.matlab;

import carpus.hal.BadInputException;
import carpus.hal.Formatting;
import carpus.hal.recordings.signals.Channel;
import carpus.hal.recordings.signals.HeaderNumbers;
import carpus.hal.recordings.signals.Heading;
import carpus.hal.recordings.signals.Input;
import carpus.hal.recordings.signals.Libraries;
import carpus.hal.recordings.signals.ReadLimits;
import carpus.hal.recordings.signals.ReadingRemedy;
import carpus.hal.recordings.signals.SampleTiming;
import carpus.hal.recordings.signals.SignalFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A matrix of samples, and the variables that are as long as it. That is how BioPatRec and Ninapro
 * keep theirs too.
 */
public final class MatlabFile implements SignalFile {
  private static final Pattern RATE =
      Pattern.compile(
          "(?i)f_?s|sf|sr|srate|rate(_hz)?|freq(uency)?|f_?samp|sampl(e|ing)_?(rate|freq(uency)?)");

  /** Ninapro's labels are sometimes a few samples shorter than its EMG. */
  private static final double LENGTH_TOLERANCE = 0.001;

  private final List<Variable> variables;
  private final List<Channel> channels = new ArrayList<>();
  private final List<IntToDoubleFunction> lanes = new ArrayList<>();

  public MatlabFile(Input input, String start) {
    Path file = input.unpackedFile();
    variables =
        Libraries.reading(
            "MATLAB file",
            () -> start.startsWith("MATLAB 7.3") ? Version73.read(file) : Version5.read(file));
    Variable main =
        variables.stream()
            .filter(variable -> variable.samples() > 1)
            .max(Comparator.comparing(MatlabFile::namesEmg).thenComparingInt(Variable::count))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "holds no matrix of samples. Save them as a plain matrix, and not in a"
                            + " table or a cell."));
    int rows = main.samples() * main.trials();
    List<Variable> beside =
        variables.stream()
            .filter(
                other ->
                    !other.equals(main)
                        && Math.abs((double) other.samples() * other.trials() / rows - 1)
                            <= LENGTH_TOLERANCE)
            .toList();
    Optional<Variable> time =
        beside.stream()
            .filter(other -> other.channels() == 1 && Heading.of(other.name(), "").isTime())
            .findFirst();
    double rateHz =
        scalar(RATE)
            .map(input::agreedRateHz)
            .or(
                () ->
                    time.filter(stamps -> input.options().rateHz() == null).map(MatlabFile::rateOf))
            .orElseGet(() -> input.statedRateHz("has no variable such as fs"));
    if (!namesEmg(main) && input.options().emgColumns().isEmpty()) {
      input.warn(
          "no variable is named EMG, so the largest, "
              + Formatting.quote(main.name())
              + ", is taken for it.");
    }
    add(main, rateHz, true);
    beside.stream()
        .filter(other -> time.filter(other::equals).isEmpty())
        .forEach(
            other ->
                add(
                    other,
                    rateHz,
                    namesEmg(other) && other.channels() == 1 && main.channels() == 1));
    if (main.trials() > 1) {
      addTrialNumbers(main, rateHz);
    }
  }

  public static boolean recognises(String start) {
    return start.startsWith("MATLAB 5.0 MAT-file") || start.startsWith("MATLAB 7.3 MAT-file");
  }

  @Override
  public String format() {
    return "matlab";
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public Cursor open(List<Channel> wanted) {
    SampleTiming timing = wanted.get(0).timing();
    IntToDoubleFunction[] read =
        wanted.stream()
            .map(channel -> lanes.get(channel.column()))
            .toArray(IntToDoubleFunction[]::new);
    return new Cursor() {
      private int row;

      @Override
      public double next(double[] values) {
        if (row == timing.statedCount()) {
          return Double.NaN;
        }
        for (int i = 0; i < read.length; i++) {
          values[i] = ReadLimits.usable(read[i].applyAsDouble(row));
        }
        return timing.timeS(row++);
      }

      @Override
      public void close() {}
    };
  }

  private void add(Variable variable, double rateHz, boolean isEmg) {
    ReadLimits.checkColumns(channels.size() + (long) variable.channels());
    var timing = new SampleTiming(rateHz, 0, (long) variable.samples() * variable.trials());
    for (int index = 0; index < variable.channels(); index++) {
      int lane = index;
      Channel channel =
          Channel.of(
              channels.size(),
              variable.name() + (variable.channels() > 1 ? " " + (index + 1) : ""),
              "",
              timing);
      channels.add(
          isEmg
              ? channel.as(Channel.Kind.EMG)
              : channel.isLabel() ? channel : channel.as(Channel.Kind.OTHER));
      lanes.add(row -> variable.at(row, lane));
    }
  }

  /**
   * BioPatRec asks for each movement for cT seconds and for rest for rT, in turn. Rest is class 0.
   */
  private void addTrialNumbers(Variable main, double rateHz) {
    double contractionS = scalar(Pattern.compile("cT")).orElse(Double.POSITIVE_INFINITY);
    double cycleS = contractionS + scalar(Pattern.compile("rT")).orElse(0.0);
    channels.add(Channel.of(channels.size(), "movement", "", channels.get(0).timing()));
    lanes.add(
        row -> {
          int trial = row / main.samples();
          return row % main.samples() / rateHz % cycleS < contractionS ? trial + 1 : 0;
        });
  }

  private Optional<Double> scalar(Pattern name) {
    return variables.stream()
        .filter(variable -> variable.count() == 1 && name.matcher(variable.name()).matches())
        .findFirst()
        .map(variable -> variable.at(0, 0));
  }

  private static boolean namesEmg(Variable variable) {
    return variable.name().equals("tdata")
        || Heading.of(variable.name(), "").kind() == Channel.Kind.EMG;
  }

  private static double rateOf(Variable time) {
    int last = time.samples() - 1;
    double periodS = (time.at(last, 0) - time.at(0, 0)) / last;
    if (!(periodS < 0.05)
        || IntStream.range(0, last)
            .anyMatch(
                row ->
                    !(Math.abs(time.at(row + 1, 0) - time.at(row, 0) - periodS) < 0.9 * periodS))) {
      throw new BadInputException(
          "the times in " + Formatting.quote(time.name()) + " are not evenly spaced seconds.",
          ReadingRemedy.STATE_RATE);
    }
    return HeaderNumbers.roundest(1 / periodS, 1e-5);
  }
}
