package carpus.hal.recordings.export;

import carpus.hal.Axes;
import carpus.hal.recordings.signals.Channel;
import carpus.hal.recordings.signals.Heading;
import carpus.hal.recordings.signals.Units;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The names under which channels are written, such that each is read back as what it was. */
final class ExportNames {
  private ExportNames() {}

  static List<String> of(List<Channel> channels) {
    Set<String> taken = new HashSet<>(List.of("time_s", CsvExport.NOTES_COLUMN));
    channels.stream()
        .filter(channel -> channel.kind() != Channel.Kind.OTHER)
        .forEach(channel -> taken.add(channel.name()));
    return channels.stream()
        .map(
            channel ->
                channel.kind() == Channel.Kind.OTHER ? other(channel, taken) : channel.name())
        .toList();
  }

  private static String other(Channel channel, Set<String> taken) {
    Heading heading = Heading.of(channel.name(), "");
    boolean misleads =
        channel.name().isEmpty() || heading.kind() != Channel.Kind.OTHER || heading.isTime();
    String name = misleads ? "column_" + (channel.column() + 1) : channel.name();
    String suffix = channel.unit().equals(Units.DEGREES) ? Axes.ANGLE_SUFFIX : "";
    while (!taken.add(name + suffix)) {
      name += "_" + (channel.column() + 1);
    }
    return name + suffix;
  }
}
