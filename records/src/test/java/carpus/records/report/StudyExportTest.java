package carpus.records.report;

import static carpus.records.Samples.THERAPIST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import carpus.controller.json.Json;
import carpus.records.Samples;
import carpus.records.Shelf;
import carpus.records.store.Store;
import carpus.therapy.game.Games;
import carpus.therapy.patient.ClinicalScore;
import carpus.therapy.patient.Enrolment;
import carpus.therapy.patient.Scale;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("records")
class StudyExportTest {
  @TempDir Path root;
  private final Map<String, String> files = new TreeMap<>();

  @Test
  void everyTableIsTidyAndDocumentedAndNothingIdentifiesAnyone() throws IOException {
    String id;
    try (var shelf = new Shelf(root)) {
      Store store = shelf.open("hub");
      id = Samples.add(store, Samples.NAME);
      Samples.add(store, "Simulated patient with no session");
      store
          .patients()
          .putEnrolment(
              id,
              new Enrolment(
                  "2027-02-27", "control", List.of(new Enrolment.Visit("2027-03-01", "baseline"))),
              THERAPIST);
      Samples.practise(
          store,
          id,
          """
          'therapist': 'Test therapist', 'range_measured': true,
          'answers': {'pain_before': 0, 'note': 'private', 'adverse_event': 'private'},
          'events': [{'kind': 'fault', 'fault': 'spasm', 'after_movements': 1}],
          'calibration': {'supports': 'one-axis', 'method': 'two-band', 'labels': 'cue',
            'still_at_rest': 0.9, 'efforts_seen': 1, 'aimed': 0.5},
          'course': {'help': {}, 'games': %s,
            'tone': [{'direction': 1, 'stretches': 3, 'stiffness_nm_deg': 0.01, 'robot_friction_nm': 0}]}
          """
              .replace("%s", Json.compact(Games.NEW)));
      shelf.pass(Duration.ofDays(14));
      Samples.practise(store, id, "");
      store
          .scores()
          .add(id, new ClinicalScore("2027-03-01", Scale.ASHWORTH.title(), "1+"), THERAPIST);
      store.scores().add(id, new ClinicalScore("2027-03-02", "private", "private"), THERAPIST);
      export(store);
    }

    String pseudonym = StudyExport.pseudonym(id);
    assertThat(String.join("", files.values()))
        .doesNotContain(
            "Simulated patient",
            "REF-",
            "private",
            "2027",
            THERAPIST,
            "test clinic",
            id.substring(0, 8));
    assertThat(cells("sessions", "patient arm day visit setting adverse_event"))
        .containsExactly(
            pseudonym + " control 2 baseline clinic true",
            pseudonym + " control 16  practice false");
    assertThat(cells("movements", "session movement time_to_reach_s limit_torque_nm"))
        .containsExactly("1 1 1.5 0.5", "1 2 1.5 0.5", "2 1 1.5 0.5", "2 2 1.5 0.5");
    assertThat(cells("range", "kind direction angle_deg"))
        .containsExactly("passive 1 60", "passive 4 30", "passive 7 55", "passive 10 20");
    assertThat(cells("tone", "day stiffness_nm_deg reflex_rise")).containsExactly("2 0.01 ");
    assertThat(cells("scores", "day visit scale value"))
        .containsExactly("2 baseline ashworth 1+", "3  other ");
    assertThat(cells("pain", "when pain")).containsExactly("before 0");
    assertThat(cells("faults", "event fault")).containsExactly("fault spasm");
    assertThat(cells("adherence", "week clinic_sessions practice_days practice_movements"))
        .containsExactly("0 1 0 0", "1 0 0 0", "2 0 1 2");
    assertThat(cells("calibration", "supports aimed r2")).containsExactly("one-axis 0.5 ");
    assertThat(cells("patients", "patient")).hasSize(2).isSorted();
    assertThat(cells("dictionary", "table column"))
        .containsExactlyInAnyOrderElementsOf(
            files.keySet().stream()
                .filter(table -> !table.equals("dictionary"))
                .flatMap(
                    table ->
                        Stream.of(files.get(table).lines().findFirst().orElseThrow().split(",", -1))
                            .map(column -> table + " " + column))
                .toList());
  }

  @Test
  void aLabelCannotCarryADateANumberOrASentence() {
    for (String label : List.of("2027-03-01", "March2027", "seen at home", "=1+1", "")) {
      assertThatThrownBy(() -> new Enrolment.Visit("2027-03-01", label))
          .hasMessageContaining("such as week-6");
    }
  }

  private void export(Store store) throws IOException {
    var bytes = new ByteArrayOutputStream();
    assertThat(StudyExport.write(store, bytes)).isEqualTo(2);
    try (var zip = new ZipInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(
            entry.getName().replace(".csv", ""),
            new String(zip.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
  }

  private List<String> cells(String table, String columns) {
    return CsvReader.builder().ofNamedCsvRecord(files.get(table)).stream()
        .map(
            row ->
                Stream.of(columns.split(" ", -1))
                    .map(row::getField)
                    .collect(Collectors.joining(" ")))
        .toList();
  }
}
