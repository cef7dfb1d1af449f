package carpus.cli.served;

import static org.assertj.core.api.Assertions.assertThat;

import carpus.cli.demo.Autopilot;
import carpus.console.access.PasswordCheck;
import carpus.console.api.SessionReport;
import carpus.controller.decoder.Model;
import carpus.controller.json.Json;
import carpus.controller.safety.Fault;
import carpus.hal.Side;
import carpus.records.store.Audit;
import carpus.records.store.AuditAction;
import carpus.records.store.Backup;
import carpus.records.store.DataFolder;
import carpus.records.store.EarlierModels;
import carpus.records.store.Link;
import carpus.records.store.Patients;
import carpus.records.store.Store;
import carpus.station.replay.Replay;
import carpus.therapy.arming.Lock;
import carpus.therapy.clinic.Concern;
import carpus.therapy.patient.Fields;
import carpus.therapy.patient.Patient;
import carpus.therapy.patient.SessionEntry;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeptRecordsTest {
  private static final Clock CLOCK =
      Clock.fixed(Instant.parse("2027-03-01T09:00:00Z"), ZoneOffset.UTC);

  @TempDir Path root;
  private DataFolder folder;

  @BeforeEach
  void name() {
    folder = new DataFolder(root);
  }

  @Test
  void erasingLeavesNoByteOfThePatientInTheFolder() throws IOException {
    try (Store store = Store.open(folder, CLOCK)) {
      add(store, "Simulated patient who stays", "");
      String id = add(store, "Simulated patient who goes", "a private note ".repeat(600));
      Autopilot.visit(store, id, true, Client.exercises(Board.TWO_TARGETS));
      assertThat(everyByte()).contains("who goes", "private note", id, "CARPUS-RECORD");
      store.patients().erase(id, "Test therapist");
      assertThat(everyByte())
          .contains("who stays")
          .doesNotContain("who goes", "private note", id, "CARPUS-RECORD");
      assertThat(store.audit().ofDevice())
          .extracting(Audit.Line::deed)
          .containsExactly(AuditAction.PATIENT_ERASED);
    }
  }

  @Test
  void theSampleOfVersionTwoStillOpensWithItsModelsMemory() throws IOException {
    Backup.restore(Path.of("src/test/resources/formats/backup-2.zip"), folder);
    try (Store store = Store.open(folder, CLOCK)) {
      Patients.Listed patient = store.patients().list().get(0);
      assertThat(patient.returning()).isTrue();
      assertThat(store.patients().wrist(patient.id()).orElseThrow().model().memory().days())
          .isEqualTo(1);
      assertThat(store.sessions().of(patient.id()).get(0).totals().reached()).isEqualTo(2);
    }
  }

  @Test
  void theSampleOfVersionThreeStillOpensWithItsEarlierModel() throws IOException {
    Backup.restore(Path.of("src/test/resources/formats/backup-3.zip"), folder);
    try (Store store = Store.open(folder, CLOCK)) {
      String id = store.patients().list().get(0).id();
      EarlierModels.Listed earlier = store.earlierModels().of(id).get(0);
      assertThat(Model.fromJson(Json.parse(store.earlierModels().model(id, earlier.id()))).method())
          .isEqualTo("two-band");
      assertThat(store.sessions().locking(id).get(0).reasons()).containsExactly(Lock.SKIN);
    }
  }

  @Test
  void theSamplesOfVersionFiveAndOfALetterStillOpenWithTheirDispute() throws IOException {
    Backup.restore(Path.of("src/test/resources/formats/backup-5.zip"), folder);
    try (Store hub = Store.open(folder, CLOCK);
        Board station = Board.device(root, "station").withAccount().start()) {
      Client installer = station.therapist();
      installer.post("uplink", "{'code': 'WB23-6G5V-44K4-CST9'}").ok();
      installer
          .post(
              "letters",
              Files.readAllBytes(Path.of("src/test/resources/formats/letter-1.carpus-letter")))
          .ok();

      assertThat(hub.links().below())
          .extracting(Link::name)
          .containsExactlyInAnyOrder("Gym", "Ward");
      for (Store store : List.of(hub, station.store)) {
        String id = store.patients().ids().get(0);
        assertThat(store.concerns().list().first())
            .extracting(listed -> listed.concern().kind())
            .containsExactly(Concern.Kind.LOCKED, Concern.Kind.EDITED_APART);
        assertThat(store.patients().practice(id).orElseThrow().dailyMovements()).isEqualTo(50);
        assertThat(store.patients().enrolment(id).orElseThrow().arm()).isEqualTo("control");
        assertThat(store.patients().wrist(id).orElseThrow().prescription()).isNotNull();
        assertThat(store.scores().of(id)).hasSize(1);
        assertThat(store.sessions().of(id))
            .hasSize(2)
            .allMatch(session -> session.calibration().method().equals("two-band"));
      }
    }
  }

  /** It must open in every later version. Add new samples; never change this one. */
  @Test
  void theSampleOfVersionOneStillOpensWhole() throws IOException {
    Backup.restore(Path.of("src/test/resources/formats/backup-1.zip"), folder);
    try (Store store = Store.open(folder, CLOCK)) {
      Patients.Listed patient = store.patients().list().get(0);
      String id = patient.id();
      assertThat(patient.name()).isEqualTo("Simulated patient Å");
      assertThat(patient.locked()).isTrue();
      assertThat(store.scores().of(id).get(0).score().value()).isEqualTo("1+");
      assertThat(store.patients().wrist(id).orElseThrow().model().axes()).hasSize(2);
      assertThat(store.patients().practice(id).orElseThrow().dailyMovements()).isEqualTo(2);
      assertThat(store.audit().of(id))
          .extracting(Audit.Line::deed)
          .contains(AuditAction.PRESCRIBED, AuditAction.PAIRED);
      assertThat(
              new PasswordCheck(store.accounts(), () -> 0)
                  .check(Board.THERAPIST, Board.PASSWORD)
                  .name())
          .isEqualTo(Board.THERAPIST);
      List<SessionEntry> sessions = store.sessions().of(id);
      assertThat(SessionReport.of(store, sessions.get(0).id()).overall().reached()).isEqualTo(2);
      assertThat(sessions.get(1).events())
          .extracting(SessionEntry.Event::fault)
          .containsExactly(Fault.STOP_BUTTON);
      assertThat(
              Replay.of(store.folder().recordings(sessions.get(1)).get(0), frame -> {}).complete())
          .isTrue();
    }
  }

  private String everyByte() throws IOException {
    var all = new StringBuilder();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        all.append(file).append(Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return all.toString();
  }

  private static String add(Store store, String name, String notes) {
    String id = Fields.newId();
    store
        .patients()
        .put(
            id,
            new Patient(name, null, Side.LEFT, null, false, notes, false, null, null),
            "Test therapist");
    return id;
  }
}
