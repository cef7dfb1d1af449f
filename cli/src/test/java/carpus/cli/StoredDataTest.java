package carpus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import carpus.records.store.DataFolder;
import carpus.records.store.Store;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged records, failing disks, and programs that were killed. */
class StoredDataTest {
  private static final int PAGE_BYTES = 4096;

  @TempDir Path folder;
  private Path store;

  @BeforeEach
  void restoreASample() {
    carpus("restore src/test/resources/formats/backup-1.zip --data ~/data").exits(0);
    store = folder.resolve("data/carpus.db");
  }

  @ParameterizedTest
  @ValueSource(strings = {"empty", "missing", "blank"})
  void aStoreThatWasEmptiedNeverPassesForANewOne(String how) throws IOException {
    Files.delete(store);
    if (!how.equals("missing")) {
      Files.createFile(store);
    }
    if (how.equals("blank")) {
      Jdbi.create("jdbc:sqlite:" + store)
          .useHandle(
              handle -> handle.select("PRAGMA journal_mode = WAL").mapTo(String.class).one());
    }
    for (String command : List.of("serve --port 0", "backup ~/b.zip", "reset-password Tester")) {
      assertThat(carpus(command + " --data ~/data").exits(2).err())
          .contains("carpus.db: is missing or empty", "carpus restore");
    }
    assertThat(folder.resolve("b.zip")).doesNotExist();
    carpus("restore src/test/resources/formats/backup-1.zip --data ~/data").exits(0);
  }

  @Test
  @Tag("long")
  void whicheverPageIsDamagedItIsNamedAndWhatIsWholeIsSaved() throws IOException {
    carpus("backup ~/whole.zip --data ~/data").exits(0);
    carpus("restore ~/whole.zip --data ~/data").exits(0);
    byte[] whole = Files.readAllBytes(store);
    int named = 0;
    int sessionsSaved = 0;
    List<Integer> head = headPages();
    for (int page = 0; page < whole.length / PAGE_BYTES; page++) {
      if (head.contains(page)) {
        continue;
      }
      byte[] damaged = damage(whole, page);
      Carpus backup = carpus("backup ~/" + page + ".zip --data ~/data");
      // A page that is free holds nothing.
      if (backup.exitCode() != 0) {
        assertThat(backup.exits(1).err())
            .contains("is damaged, and the backup holds what is whole");
        assertThat(carpus("serve --port 0 --data ~/data").exits(2).err())
            .contains("carpus.db: is damaged in its ");
        named++;
      }
      assertThat(store).hasBinaryContent(damaged);
      carpus("restore ~/" + page + ".zip --data ~/" + page).exits(0);
      try (Store saved = Store.open(new DataFolder(folder.resolve("" + page)), Clock.systemUTC())) {
        String id = saved.patients().list().get(0).id();
        boolean mayPractise =
            saved.patients().practice(id).isPresent() && saved.sessions().locking(id).isEmpty();
        assertThat(mayPractise).as("the sample's lock was lost with page %d", page).isFalse();
        sessionsSaved += saved.sessions().of(id).size() == 2 ? 1 : 0;
      }
    }
    assertThat(named).isGreaterThan(whole.length / PAGE_BYTES - 5);
    assertThat(sessionsSaved).isGreaterThan(whole.length / PAGE_BYTES - 6);
  }

  @Test
  void aStoreWithNoHeadIsRefusedUntouched() throws IOException {
    byte[] whole = Files.readAllBytes(store);
    for (int page : headPages()) {
      byte[] damaged = damage(whole, page);
      for (String command : List.of("serve --port 0", "backup ~/b.zip")) {
        assertThat(carpus(command + " --data ~/data").exits(2).err())
            .contains("carpus.db: ", "carpus restore");
      }
      assertThat(store).hasBinaryContent(damaged);
      assertThat(folder.resolve("b.zip")).doesNotExist();
    }
  }

  /** The header, and the start of the list of tables. No record can be found without them. */
  private List<Integer> headPages() {
    return Jdbi.create("jdbc:sqlite:" + store)
        .withHandle(
            handle ->
                handle
                    .select(
                        "SELECT pageno - 1 FROM dbstat WHERE name = 'sqlite_schema' ORDER BY path"
                            + " LIMIT 2")
                    .mapTo(int.class)
                    .list());
  }

  private byte[] damage(byte[] whole, int page) throws IOException {
    byte[] damaged = whole.clone();
    Arrays.fill(
        damaged, page * PAGE_BYTES, (page + 1) * PAGE_BYTES, (byte) (page % 2 == 0 ? 0 : 0x5a));
    Files.write(store, damaged);
    return damaged;
  }

  /** Root may write anywhere, so a folder stands where the log's index would have to go. */
  @Test
  void aBackupNeedsNoRoomOnTheRecordsDisk() throws IOException {
    Files.createDirectory(folder.resolve("data/carpus.db-shm"));
    assertThat(carpus("backup ~/b.zip --data ~/data").exits(0).out())
        .contains("1 patient, 1 recording");
    assertThat(folder).isDirectoryNotContaining("glob:**.part*");
  }

  @Test
  void theNextRunClearsWhatAKilledOneLeftAndNothingElse() throws IOException {
    Process gone = new ProcessBuilder("true").start();
    gone.onExit().join();
    long alive = ProcessHandle.current().parent().orElseThrow().pid();
    List<String> left =
        List.of(
            ".monday.zip.carpus-%d.part",
            ".monday.zip.carpus-%d.part.db", ".t.csv.carpus-%d.part", ".sunday.zip.%d.part.db");
    List<String> others =
        List.of(".film.mkv." + gone.pid() + ".part", ".t.csv.carpus-" + alive + ".part");
    for (String name : Stream.concat(left.stream(), others.stream()).toList()) {
      Files.createFile(folder.resolve(name.formatted(gone.pid())));
    }
    carpus("backup ~/tuesday.zip --data ~/data").exits(0);
    assertThat(Stream.of(folder.toFile().list()).filter(name -> name.startsWith(".")))
        .containsExactlyInAnyOrderElementsOf(others);
  }

  @Test
  void aRecordWhoseTailIsZerosOpensUpToItsLastWholeChunk() throws IOException {
    byte[] whole = Files.readAllBytes(Path.of("src/test/resources/formats/record-1.carpus"));
    for (int zeros : List.of(13, 14, 17, 4096, 50_000)) {
      byte[] cut = Arrays.copyOf(whole, whole.length + 100);
      Arrays.fill(cut, whole.length - zeros, whole.length, (byte) 0);
      Files.write(folder.resolve("cut"), cut);
      assertThat(carpus("replay ~/cut").exits(0).err()).contains("was cut off");
      cut[cut.length - 1] = 1;
      Files.write(folder.resolve("cut"), cut);
      assertThat(carpus("replay ~/cut").exits(2).err()).contains("is damaged");
    }
  }

  /** A limit on the size of files stands for the full disk. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aRestoreThatFindsNoRoomNamesTheDiskAndReplacesNothing() throws IOException {
    byte[] before = Files.readAllBytes(store);
    assertThat(
            launched(
                "ulimit -f 40; \"$0\" restore src/test/resources/formats/backup-2.zip --data"
                    + " \"$1/data\""))
        .contains("data: the backup could not be unpacked on this disk");
    assertThat(store).hasBinaryContent(before);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aPathWithAnAccentOpensInTheCLocale() throws IOException {
    assertThat(
            launched(
                "name=\"$1/Zo$(printf '\\303\\253').json\"; cp ../examples/assist.json \"$name\";"
                    + " LANG=C LC_ALL=C \"$0\" plan \"$name\"; rm \"$name\""))
        .contains("36 targets");
  }

  /** Runs a shell line, in which $0 is the packaged launcher on this build's classes. */
  private String launched(String line) throws IOException {
    Path bin = Files.createDirectory(folder.resolve("bin"));
    for (String name : List.of("carpus", "jvm.options")) {
      Files.copy(
          Path.of("../deploy/src/launcher", name),
          bin.resolve(name),
          StandardCopyOption.COPY_ATTRIBUTES);
    }
    var manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" ")));
    new JarOutputStream(
            Files.newOutputStream(Files.createDirectory(folder.resolve("lib")).resolve("all.jar")),
            manifest)
        .close();
    Process shell =
        new ProcessBuilder("sh", "-c", line, bin.resolve("carpus").toString(), folder.toString())
            .redirectErrorStream(true)
            .start();
    return new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  private Carpus carpus(String commandLine) {
    return Carpus.run(folder, commandLine);
  }
}
