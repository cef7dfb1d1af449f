package carpus.cli.served;

import static org.assertj.core.api.Assertions.assertThat;

import carpus.cli.demo.Autopilot;
import carpus.hal.Formatting;
import carpus.hal.Severity;
import carpus.hal.Side;
import carpus.therapy.patient.Patient;
import carpus.therapy.patient.SessionEntry;
import carpus.therapy.refusal.RecordsError;
import carpus.therapy.refusal.Refusal;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A report says what happened. */
@Tag("long")
@Tag("records")
class ReportsTest {
  @TempDir Path folder;
  private Board board;
  private Client therapist;

  @BeforeEach
  void open() throws IOException {
    board = new Board(folder, "data").withAccount().start();
    therapist = board.therapist();
  }

  @AfterEach
  void close() {
    board.close();
  }

  @Test
  void eachMovementHasItsOwnLimitsAStopItsOwnTargetAndASkipIsNoMiss() throws IOException {
    String id = board.addReturningPatient("Simulated patient A");
    board.store.patients().put(id, patient(Side.RIGHT, Side.LEFT), Board.THERAPIST);
    board.changePrescription(
        id,
        json ->
            json.set(
                "exercises",
                Client.json(
                    "[{'exercise': 'twelve-directions', 'mode': 'passive', 'directions': [10, 4],"
                        + " 'hold_s': 4, 'rest_s': 0.5}]")));
    board.speed = 2;
    therapist = board.start().therapist();
    ScriptedPage page = therapist.begin(id, "returning").goTo("exercise").start();
    page.await("the hold", () -> page.exercise().path("phase").asText().equals("hold"));
    page.act("pause").ok();
    ObjectNode prescription = (ObjectNode) page.awaitState("paused").visit().get("prescription");
    page.act("adjust", "'prescription': " + prescription).ok();
    page.awaitState("disarmed");
    prescription.withObjectProperty("limits").put("torque_nm", 0.4);
    page.act("adjust", "'prescription': " + prescription).ok();
    page.start().await("the way out", () -> page.exercise().path("phase").asText().equals("out"));
    page.act("skip").ok();
    page.await("the end", () -> page.step().equals("unstrap"));
    page.act("next", "'skin': 'clear', 'note': 'Skipped for a cough'").ok();

    SessionEntry session = board.lastSession(id);
    String path = "sessions/" + session.id();
    JsonNode report = therapist.get(path).ok().json();
    assertThat(report.at("/entry/events"))
        .isEqualTo(
            Client.json(
                "[{'kind': 'pause', 'after_movements': 1, 'target': 1}, {'kind': 'limits-changed',"
                    + " 'after_movements': 1}]"));
    assertThat(report.get("in_force").findValuesAsText("movements")).containsExactly("1", "1");
    assertThat(report.at("/in_force/1/changes"))
        .isEqualTo(Client.json("[{'key': 'limits.torque_nm', 'from': '0.5', 'to': '0.4'}]"));
    assertThat(report.at("/overall/attempts").asInt()).isEqualTo(1);
    assertThat(report.at("/neglect/missed").asInt() + report.at("/neglect/other_missed").asInt())
        .isZero();
    assertThat(column(path + "/movements.csv", "limit_torque_nm")).containsExactly("0.5", "0.4");
    assertThat(column("patients/" + id + "/sessions.csv", "passive_flexion_deg").get(0))
        .isEqualTo(Formatting.number(report.at("/shapes/degrees/passive/2").asDouble()));
    assertThat(therapist.get("patients/" + id).json().at("/remarks/0/answers/note").asText())
        .isEqualTo("Skipped for a cough");

    assertThat(therapist.get(path + "/playback").json().get("gaps")).isEmpty();
    List<Path> parts = board.store.folder().recordings(session);
    byte[] first = Files.readAllBytes(parts.get(0));
    first[first.length * 3 / 4] ^= 1;
    Files.write(parts.get(0), first);
    Files.delete(parts.get(parts.size() - 1));
    JsonNode playback = therapist.get(path + "/playback").ok().json();
    assertThat(playback.get("gaps"))
        .isEqualTo(
            Client.json(
                "[{'segment': 1, 'missing': false}, {'segment': "
                    + session.prescriptions().size()
                    + ", 'missing': true}]"));
    assertThat(playback.get("moments")).isNotEmpty();
  }

  @Test
  void trackingCountsItsEllipsesAndAVisitOnTheOtherArmHidesNoProgress() {
    String id = board.addPatient("Simulated patient A", Side.RIGHT, null, Severity.MILD);
    Autopilot.visit(
        board.store, id, true, Client.exercises("[{'exercise': 'tracking', 'mode': 'active'}]"));
    JsonNode report = therapist.get("sessions/" + board.lastSession(id).id()).json();
    assertThat(report.at("/ellipses/attempts").asInt()).isEqualTo(4);
    assertThat(
            report.get("by_direction").findValues("attempts").stream()
                .mapToInt(JsonNode::asInt)
                .sum())
        .isEqualTo(16);
    assertThat(report.at("/overall/tracking_error_deg").asDouble()).isPositive();

    board.store.patients().put(id, patient(Side.LEFT, null), Board.THERAPIST);
    ScriptedPage page = therapist.begin(id, "full").goTo("calibration");
    page.act("finish").ok();
    page.goTo("summary").act("next").ok();

    String path = "patients/" + id + "/progress";
    JsonNode newest = therapist.get(path).json();
    assertThat(newest.get("wrists").findValuesAsText("side")).containsExactly("left", "right");
    assertThat(newest.at("/ranges/0/shapes/degrees/passive")).hasSize(4);
    assertThat(therapist.get(path + "?wrist=1").json().at("/weeks/0/tried").asInt()).isEqualTo(20);
    therapist.get(path + "?wrist=2").refused(RecordsError.NOT_FOUND);
  }

  @Test
  void noFittingStepLeadsOnWithoutItsAmplifier() throws IOException {
    String id = board.addPatient("Simulated patient A", Side.RIGHT, null, Severity.MILD);
    board.unplugAmplifier();
    ScriptedPage page = board.start().therapist().begin(id, "full");
    page.await("the problem", () -> page.visit().has("problem"));

    assertThat(page.visit().at("/problem/part").asText()).isEqualTo("emg");
    page.act("next").refused(Refusal.STEP_NOT_DONE);
    page.act("finish").ok();
  }

  private static Patient patient(Side side, Side neglect) {
    return new Patient(
        "Simulated patient A", null, side, neglect, false, null, false, Severity.MILD, null);
  }

  private List<String> column(String path, String name) {
    List<List<String>> rows =
        therapist
            .get(path)
            .ok()
            .text()
            .lines()
            .map(line -> Arrays.asList(line.replaceAll("\"[^\"]*\"", "").split(",", -1)))
            .toList();
    return rows.stream().skip(1).map(row -> row.get(rows.get(0).indexOf(name))).toList();
  }
}
