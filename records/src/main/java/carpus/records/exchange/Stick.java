package carpus.records.exchange;

import carpus.files.OutputFile;
import carpus.files.TextFiles;
import carpus.hal.FileProblems;
import carpus.therapy.refusal.RecordsError;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The USB stick that is plugged into the board. Files are kept at its top level. */
public final class Stick {
  private static final List<Path> MOUNT_FOLDERS = List.of(Path.of("/media"), Path.of("/run/media"));

  private final Supplier<Optional<Path>> finder;

  private Stick(Supplier<Optional<Path>> finder) {
    this.finder = finder;
  }

  /** The first writable volume that the system has mounted for removable media. */
  public static Stick mounted() {
    return new Stick(
        () ->
            MOUNT_FOLDERS.stream()
                .flatMap(Stick::within)
                .flatMap(folder -> Stream.concat(Stream.of(folder), within(folder)))
                .filter(folder -> Files.isWritable(folder) && isMountPoint(folder))
                .findFirst());
  }

  /** A folder that counts as plugged in while it exists. */
  public static Stick at(Path folder) {
    return new Stick(() -> Optional.of(folder).filter(Files::isDirectory));
  }

  /** The names of the plans and results on it. */
  public List<String> files() {
    return names()
        .filter(
            name ->
                SignedFile.Kind.CARPUS_PLAN.names(name)
                    || SignedFile.Kind.CARPUS_RESULTS.names(name))
        .toList();
  }

  List<String> letters() {
    return names().filter(SignedFile.Kind.CARPUS_LETTER::names).toList();
  }

  /** The plan that bears this patient's file name, or failing that any plan. */
  public Optional<String> planFor(String patientId) {
    SignedFile.Kind plan = SignedFile.Kind.CARPUS_PLAN;
    return files().stream()
        .filter(plan::names)
        .min(Comparator.comparing(name -> !name.equalsIgnoreCase(plan.fileName(patientId))));
  }

  public String read(String name) {
    RecordsError.NOT_FOUND.when(!files().contains(name) && !letters().contains(name));
    Path file = folder().resolve(name);
    try (InputStream in = Files.newInputStream(file)) {
      SignedFile.checkStart(in.readNBytes(SignedFile.START_BYTES));
    } catch (IOException e) {
      throw FileProblems.reading(file, e);
    }
    return TextFiles.read(file);
  }

  /** It is on the stick when this returns, so the stick may be pulled out. */
  public void write(Exchange.Outgoing file) {
    try (var output = OutputFile.create(folder().resolve(file.name()))) {
      output.commit(file.text());
    }
  }

  private Stream<String> names() {
    return within(folder())
        .filter(Files::isRegularFile)
        .map(file -> file.getFileName().toString())
        .filter(name -> !name.startsWith("."));
  }

  private Path folder() {
    return finder.get().orElseThrow(ExchangeError.NO_STICK::exception);
  }

  private static Stream<Path> within(Path folder) {
    File[] files = folder.toFile().listFiles();
    return files == null ? Stream.empty() : Stream.of(files).map(File::toPath).sorted();
  }

  private static boolean isMountPoint(Path folder) {
    try {
      return Files.isDirectory(folder)
          && !Files.getFileStore(folder).equals(Files.getFileStore(folder.getParent()));
    } catch (IOException unplugged) {
      return false;
    }
  }
}
