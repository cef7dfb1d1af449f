package carpus.hal.recordings;

import static java.util.Objects.requireNonNull;

import carpus.hal.Axes;
import carpus.hal.BadInputException;
import carpus.hal.Formatting;
import carpus.hal.recordings.signals.Channel;
import carpus.hal.recordings.signals.ColumnChoice;
import carpus.hal.recordings.signals.ColumnChoice.Option;
import carpus.hal.recordings.signals.Heading;
import carpus.hal.recordings.signals.Input;
import carpus.hal.recordings.signals.ReadOptions;
import carpus.hal.recordings.signals.ReadingRemedy;
import carpus.hal.recordings.signals.SignalFile;
import carpus.hal.recordings.signals.Units;
import carpus.hal.recordings.text.TextFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Settles what each channel is used as, and under which name, from its label and the options. */
final class Roles {
  private static final Pattern NUMBERED_EMG =
      Pattern.compile("(?:.*_)?s?emg_?(?:ch(?:annel)?_?)?0*(\\d{1,9})");
  private static final Pattern RANGE = Pattern.compile("(\\d{1,4})-(\\d{1,4})");
  private static final Pattern WRIST_ANGLE =
      Pattern.compile("(?:wrist_)?(flexion|deviation)(?:_angle)?");

  private final Map<Integer, Channel> channels = new LinkedHashMap<>();
  private final Map<Integer, String> labels = new HashMap<>();
  private final Set<Integer> chosen = new HashSet<>();
  private final List<Channel> ofClasses = new ArrayList<>();

  private Roles(List<Channel> found) {
    for (Channel channel : found) {
      channels.put(channel.column(), channel);
      labels.put(channel.column(), channel.label());
    }
  }

  static List<Channel> assign(SignalFile file, Input input) {
    ReadOptions options = input.options();
    if (file.channels().isEmpty()) {
      throw new BadInputException(
          "has no channel of numbers. Choose a recording that has samples.");
    }
    var roles = new Roles(file.channels());
    List<Integer> emg = options.emgColumns().stream().flatMap(roles::emgColumns).toList();
    roles.chooseLabels(options);
    options.classes().forEach(text -> roles.decode(ClassCodes.parse(text, input::warn)));
    if (options.emgColumns().isEmpty()) {
      roles.nameEmg(
          roles.ofKind(Channel.Kind.EMG).map(Channel::column).toList(),
          TextFile.isPlain(file.format()));
    } else {
      roles.ofKind(Channel.Kind.EMG).forEach(channel -> roles.put(channel.as(Channel.Kind.OTHER)));
      roles.nameEmg(emg, false);
    }
    String emgUnit = options.emgUnit();
    if (emgUnit != null) {
      roles
          .ofKind(Channel.Kind.EMG)
          .forEach(channel -> roles.put(inVolts(channel, Units.spell(emgUnit))));
    }
    roles.checkNames();
    return roles.all();
  }

  private Stream<Integer> emgColumns(String choice) {
    Matcher range = RANGE.matcher(choice);
    Stream<String> each =
        range.matches() && Integer.parseInt(range.group(1)) <= Integer.parseInt(range.group(2))
            ? IntStream.rangeClosed(
                    Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
                .mapToObj(String::valueOf)
            : Stream.of(choice);
    return each.map(
        column -> take(new ColumnChoice(column, false, ""), Option.EMG_COLUMNS).column());
  }

  private void chooseLabels(ReadOptions options) {
    boolean automatic =
        options.angles().isEmpty() && options.cues().isEmpty() && options.classes().isEmpty();
    for (Channel channel : List.copyOf(channels.values())) {
      if (channel.isLabel() && (!automatic || chosen.contains(channel.column()))) {
        put(channel.as(Channel.Kind.OTHER));
      } else if (channel.kind() == Channel.Kind.ANGLE) {
        Matcher wrist = WRIST_ANGLE.matcher(channel.name());
        put(angle(channel, wrist.matches() ? wrist.group(1) : channel.name(), channel.unit(), 1));
      }
    }
    options.angles().forEach(text -> label(text, Option.ANGLE));
    options.cues().forEach(text -> label(text, Option.CUE));
  }

  private void label(String text, Option option) {
    String[] parts = text.split("=", 2);
    String name = Heading.plain(parts[0]).replaceFirst("_(deg|cue)$", "");
    if (parts.length < 2 || name.isEmpty()) {
      throw ReadingRemedy.NOT_NAME_AND_COLUMN.refusal(
          Formatting.of(option), Formatting.quote(text));
    }
    ColumnChoice choice = ColumnChoice.parse(parts[1]);
    Channel channel = take(choice, option);
    double sign = choice.reversed() ? -1 : 1;
    if (option == Option.ANGLE) {
      put(angle(channel, name, choice.unit().isEmpty() ? channel.unit() : choice.unit(), sign));
    } else if (choice.unit().isEmpty()) {
      put(channel.as(Channel.Kind.CUE).named(name + Axes.CUE_SUFFIX).in("", sign));
    } else {
      throw ReadingRemedy.CUE_WITH_UNIT.refusal(choice.unit());
    }
  }

  private void decode(ClassCodes classes) {
    Channel codes = take(new ColumnChoice(classes.column(), false, ""), Option.CLASS);
    channels.remove(codes.column());
    ofClasses.addAll(classes.cuesFrom(codes));
  }

  private List<Channel> all() {
    return Stream.concat(channels.values().stream(), ofClasses.stream())
        .sorted(Comparator.comparingInt(Channel::column))
        .toList();
  }

  private static Channel angle(Channel channel, String name, String unit, double sign) {
    Double degrees =
        unit.matches("\\d*\\.?\\d+")
            ? Double.valueOf(unit)
            : Units.DEGREES_PER.get(unit.isEmpty() ? Units.DEGREES : unit);
    if (degrees == null) {
      throw ReadingRemedy.NOT_AN_ANGLE_UNIT.refusal(
          Formatting.quote(channel.label()), Formatting.quote(unit));
    }
    return channel
        .as(Channel.Kind.ANGLE)
        .named((name.isEmpty() ? "angle" : name) + Axes.ANGLE_SUFFIX)
        .in(Units.DEGREES, sign * degrees);
  }

  /**
   * Channels keep their own names only if each has one. Otherwise they are numbered, as a device's
   * are.
   */
  private void nameEmg(List<Integer> columns, boolean refusesTwins) {
    List<Channel> emg =
        columns.stream().map(column -> requireNonNull(channels.get(column))).toList();
    List<String> own = emg.stream().map(Roles::ownName).toList();
    boolean keepsNames =
        !own.contains("") && (refusesTwins || Set.copyOf(own).size() == own.size());
    for (int i = 0; i < emg.size(); i++) {
      put(emg.get(i).as(Channel.Kind.EMG).named(keepsNames ? own.get(i) : "emg_" + (i + 1)));
    }
  }

  private static String ownName(Channel channel) {
    Matcher numbered = NUMBERED_EMG.matcher(channel.name());
    return numbered.matches()
        ? "emg_" + numbered.group(1)
        : channel.name().startsWith("emg_") ? channel.name() : "";
  }

  private static Channel inVolts(Channel channel, String unit) {
    Double wanted = Units.MICROVOLTS_PER.get(unit);
    if (wanted == null || unit.equals(Units.COUNTS)) {
      throw ReadingRemedy.NOT_AN_EMG_UNIT.refusal(Formatting.quote(unit));
    }
    // A Biometrics export with no header states no unit, but has a full scale in counts.
    boolean isCounts = channel.unit().isEmpty() && channel.fullScale() > 0;
    return channel.in(
        unit,
        Units.MICROVOLTS_PER.getOrDefault(isCounts ? Units.COUNTS : channel.unit(), wanted)
            / wanted);
  }

  private Channel take(ColumnChoice choice, Option option) {
    int column = choice.in(labels, option);
    if (!chosen.add(column)) {
      throw ReadingRemedy.COLUMN_CHOSEN_TWICE.refusal(
          Formatting.of(option), Formatting.quote(choice.column()));
    }
    return requireNonNull(channels.get(column));
  }

  private void checkNames() {
    Set<String> seen = new HashSet<>();
    for (Channel channel : all()) {
      if (channel.kind() != Channel.Kind.OTHER && !seen.add(channel.name())) {
        throw new BadInputException(
            "two columns are named " + channel.name() + ".", ReadingRemedy.RENAME_COLUMN);
      }
    }
  }

  private Stream<Channel> ofKind(Channel.Kind kind) {
    return List.copyOf(channels.values()).stream().filter(channel -> channel.kind() == kind);
  }

  private void put(Channel channel) {
    channels.put(channel.column(), channel);
  }
}
