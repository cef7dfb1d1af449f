package carpus.hal.recordings.text;

import static java.util.Objects.requireNonNull;

import carpus.files.TextFiles;
import carpus.hal.recordings.signals.Channel;
import carpus.hal.recordings.signals.Input;
import carpus.hal.recordings.signals.SignalFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Delimited text of any kind, once its header has been understood. */
public final class TextFile implements SignalFile {
  private static final List<Program> PROGRAMS =
      List.of(
          Delsys::emgWorks,
          Delsys::discover,
          Delsys::api,
          Vicon::describe,
          OpenBci::describe,
          OpenSignals::describe,
          BioSppy::describe,
          LabChart::describe,
          Biopac::describe,
          Shimmer::describe,
          LabView::describe,
          OpenSim::describe);

  /** The format of text that no maker's program can be seen to have written. */
  private static final String PLAIN = "csv";

  private final String format;
  private final TextSource text;
  private final Layout layout;
  private final List<Channel> channels = new ArrayList<>();
  private final Map<Integer, TextCursor.Placement> placements = new HashMap<>();
  private final List<String> textColumns = new ArrayList<>();

  TextFile(String format, TextSource text, Layout layout) {
    this.format = format;
    this.text = text;
    this.layout = layout;
  }

  public static SignalFile read(Input input) throws IOException {
    return read(new TextSource(input, () -> TextFiles.open(input.open())), PLAIN);
  }

  /** {@code plainFormat} is what to call it if no program can be seen to have written it. */
  static SignalFile read(TextSource text, String plainFormat) throws IOException {
    if (BiometricsText.recognises(text)) {
      return BiometricsText.read(text);
    }
    for (Program program : PROGRAMS) {
      Optional<Description> description = program.describe(text);
      if (description.isPresent()) {
        return DescribedText.read(text, description.get());
      }
    }
    return DescribedText.read(text, PlainText.describe(text, plainFormat));
  }

  /** Whether its labels are only somebody's way to write Carpus's own names. */
  public static boolean isPlain(String format) {
    return format.equals(PLAIN) || format.equals(Workbook.FORMAT);
  }

  void add(Channel channel, TextCursor.Placement placement) {
    channels.add(channel);
    placements.put(channel.column(), placement);
  }

  void addText(String label) {
    textColumns.add(label);
  }

  @Override
  public String format() {
    return format;
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public List<String> textColumns() {
    return textColumns;
  }

  @Override
  public Cursor open(List<Channel> wanted) throws IOException {
    return new TextCursor(
        layout.open(text),
        text.input(),
        wanted,
        requireNonNull(placements.get(wanted.get(0).column())),
        format.equals(BiometricsText.FORMAT));
  }
}
