package carpus.cli.served;

import static org.assertj.core.api.Assertions.assertThat;

import carpus.console.messages.ConsoleError;
import carpus.hal.Severity;
import carpus.hal.Side;
import carpus.therapy.patient.ClinicalScore;
import carpus.therapy.refusal.RecordsError;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saving, saving again, and finding people. */
@Tag("records")
class EditsTest {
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
  void aSaveNeverUndoesAnEditThatItHasNotSeenUnlessItSendsNoRevision() {
    String path =
        "patients/" + board.addPatient("Simulated patient A", Side.LEFT, null, Severity.MILD);
    JsonNode old = therapist.get(path).json();
    String seen = path + "?revision=" + old.at("/revisions/patient").asText();
    ObjectNode edited =
        old.get("patient")
            .<ObjectNode>deepCopy()
            .put("side", "right")
            .put("name", "Simulated patient B")
            .put("reference", "SIM-9")
            .put("notes", "Private");
    ObjectNode archived = old.get("patient").<ObjectNode>deepCopy().put("archived", true);

    therapist.send("PUT", seen, edited).ok();
    therapist.send("PUT", seen, edited).ok();
    therapist.send("PUT", seen, archived).refused(ConsoleError.EDITED_MEANWHILE);

    assertThat(therapist.get(path).json().get("patient")).isEqualTo(edited);
    Client.Reply trail = therapist.get(path + "/audit");
    assertThat(trail.json()).hasSize(2);
    assertThat(trail.json().get(0).findValuesAsText("key"))
        .containsExactlyInAnyOrder("name", "reference", "notes", "side");
    assertThat(trail.text()).doesNotContain("Simulated", "SIM-9", "Private");
    therapist.send("PUT", path, archived).ok();
  }

  @Test
  void olderTermsDoNotBringBackPracticeThatWasWithdrawn() {
    String id = board.addReturningPatient("Simulated patient A");
    board.allowPractice(id, "");
    String path = "patients/" + id + "/practice";
    String revision = therapist.get("patients/" + id).json().at("/revisions/practice").asText();
    therapist.send("DELETE", path, new byte[0]).ok();

    therapist
        .send("PUT", path + "?revision=" + revision, Board.terms("'pain_limit': 7"))
        .refused(ConsoleError.EDITED_MEANWHILE);
    assertThat(board.store.patients().practice(id)).isEmpty();
  }

  @Test
  void aRequestThatIsSentAgainAddsNothing() {
    String patient =
        "{'name': 'Simulated patient A', 'side': 'left', 'needs_helper': false, 'archived': false}";
    String score = "{'day': '2027-03-01', 'scale': 'Grip', 'value': '12 kg'}";
    JsonNode added =
        therapist.send("POST", "patients", patient, "Idempotency-Key", "a").ok().json();
    String scores = "patients/" + added.get("id").asText() + "/scores";

    assertThat(therapist.send("POST", "patients", patient, "Idempotency-Key", "a").json())
        .isEqualTo(added);
    for (String key : List.of("a", "a", "b")) {
      therapist.send("POST", scores, score, "Idempotency-Key", key).ok();
    }

    assertThat(board.store.patients().list()).hasSize(1);
    assertThat(board.store.scores().of(added.get("id").asText())).hasSize(2);
  }

  @Test
  void namesAreFoundAsPeopleTypeThem() {
    Map<String, String> byTyped =
        Map.of(
            "o'brien", "Simulated O’Brien",
            "soren SIM", "Simulated Søren",
            "lukasz", "Simulated Łukasz",
            "dang", "Simulated Đặng",
            "anne-marie", "Simulated Anne  Marie",
            "иван", "Simulated Иван");
    byTyped.values().forEach(name -> board.addPatient(name, Side.LEFT, null, Severity.MILD));

    byTyped.forEach(
        (typed, name) ->
            assertThat(
                    therapist
                        .post("patients/search", Map.of("text", typed))
                        .json()
                        .findValuesAsText("name"))
                .containsExactly(name));
    assertThat(namesakes("dang simulated", "")).containsExactly("Simulated Đặng");
    assertThat(namesakes("Simulated", "")).isEmpty();
    therapist
        .post(
            "patients",
            "{'name': 'Simulated patient A', 'reference': 'SIM-12', 'side': 'left', 'needs_helper':"
                + " false, 'archived': true}")
        .ok();
    assertThat(namesakes("Simulated patient B", "sim 12")).containsExactly("Simulated patient A");
  }

  @Test
  void anAccountIsOneAccountHoweverItIsSpelt() {
    therapist.post("accounts", Map.of("name", "Test Élodie", "password", Board.PASSWORD)).ok();
    therapist
        .post("accounts", Map.of("name", "test élodie", "password", Board.PASSWORD))
        .refused(RecordsError.NAME_TAKEN);

    assertThat(
            board
                .stranger()
                .logIn("test elodie", Board.PASSWORD)
                .get("me")
                .json()
                .get("id")
                .asText())
        .isEqualTo("Test Élodie");
  }

  @Test
  void aNewScoreMustBePossibleAndAStoredOneStays() {
    String id = board.addPatient("Simulated patient A", Side.LEFT, null, Severity.MILD);
    String ashworth = "Modified Ashworth, wrist flexors";
    String fuglMeyer = "Fugl-Meyer, upper limb";
    board
        .store
        .scores()
        .add(id, new ClinicalScore("0026-03-01", fuglMeyer, "999"), Board.THERAPIST);
    String path = "patients/" + id + "/scores";

    for (ClinicalScore impossible :
        List.of(
            new ClinicalScore("2027-03-01", fuglMeyer, "67"),
            new ClinicalScore("2027-03-01", ashworth, "banana"),
            new ClinicalScore("2027-03-01", ashworth, "2+"),
            new ClinicalScore("0026-03-01", ashworth, "1"),
            new ClinicalScore("2062-03-01", "Grip", "1"))) {
      therapist.post(path, impossible).refused(ConsoleError.BAD_INPUT);
    }
    therapist.post(path, new ClinicalScore("2027-03-01", fuglMeyer, "66")).ok();
    therapist.post(path, new ClinicalScore("2027-02-28", ashworth, "1+")).ok();
    therapist.post(path, new ClinicalScore("2027-02-27", "Grip", "12 kg")).ok();

    assertThat(therapist.get("patients/" + id).json().get("scores").findValuesAsText("value"))
        .containsExactly("66", "1+", "12 kg", "999");
  }

  private List<String> namesakes(String name, String reference) {
    return therapist
        .post("patients/namesakes", Map.of("name", name, "reference", reference))
        .json()
        .findValuesAsText("name");
  }
}
