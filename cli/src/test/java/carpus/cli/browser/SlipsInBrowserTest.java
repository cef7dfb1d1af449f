package carpus.cli.browser;

import static org.assertj.core.api.Assertions.assertThat;

import carpus.cli.served.Board;
import carpus.cli.served.Client;
import carpus.cli.simulation.Rigs;
import carpus.hal.Severity;
import carpus.hal.Side;
import carpus.records.store.Patients;
import carpus.therapy.patient.ClinicalScore;
import carpus.therapy.patient.Patient;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;

/** A second tap, a stale page, a lost answer, and work that is interrupted. */
@Tag("browser")
class SlipsInBrowserTest {
  private static final Duration TREMOR = Duration.ofMillis(300);

  /** The request arrives, and its answer does not. */
  private static final String LOSE_NEXT_ANSWER =
      """
      const send = fetch;
      window.fetch = async (url, options) => {
        const answer = await send(url, options);
        if (url.pathname !== '/api/patients' || options.method !== 'POST') return answer;
        window.fetch = send;
        throw new TypeError();
      };
      """;

  @TempDir Path folder;
  private Browser browser;
  private Board board;

  @BeforeEach
  void open() throws IOException {
    board = new Board(folder, "clinic").withAccount();
    browser = new Browser().speak(Language.forReview(), board);
  }

  @AfterEach
  void close() {
    try (Board unusedBoard = board;
        Browser unusedBrowser = browser) {
      // Closing the browser reports what its checks found.
    }
  }

  @Test
  void aSecondTapAnswersNothingThatWasNotSeenButStopActsAtOnce() {
    String id = board.addReturningPatient("Simulated patient A");
    board.allowPractice(id, "");
    board.speed = 4;
    browser.open(board.start().url()).logIn().tap("Simulated patient A").tap("Self-practice");
    browser.tap("Hand over this screen").tap("Reach targets").tap("0").tap("Next");
    Client watcher = board.therapist();
    for (String step : List.of("goniometer", "alignment", "straps", "stop-test")) {
      browser.tapWithTremor("Done", TREMOR).awaits("[data-step=" + step + "]");
      assertThat(watcher.get("visit").json().at("/stage/step").asText()).isEqualTo(step);
    }

    browser.driver.executeScript("(await import('/js/core/taps.js')).settleAgain()");
    browser.touch(browser.driver.findElement(By.cssSelector("button.stop"))).sees("STOP works");

    browser.tapWithTremor("Finish", TREMOR).sees("Finish for now?");
    browser.tapWithTremor("Yes, finish", TREMOR).sees("Take everything off").tap("It is sore");
    browser.sees("hurt now");
  }

  @Test
  void removingAsksAndTakesOnlyOne() {
    String id = board.addPatient("Simulated patient A", Side.LEFT, null, Severity.MILD);
    for (String name : List.of("Test therapist B", "Test therapist C")) {
      board.store.accounts().add(name, "no password", Board.THERAPIST);
      board.store.scores().add(id, new ClinicalScore("2026-01-05", "Grip", "banana"), name);
    }
    browser.open(board.start().url()).logIn().tap("Simulated patient A");
    browser.tapWithTremor("Remove", TREMOR).sees("Remove this score?").check("80-remove-score");
    browser.tap("Cancel");
    assertThat(board.store.scores().of(id)).hasSize(2);
    browser.tap("Remove").tapWithTremor("Yes, remove it", TREMOR).tap("This device");
    browser.tap("Remove").sees("Test therapist B?").tapWithTremor("Yes, remove it", TREMOR);

    browser
        .type("Current password", Board.PASSWORD)
        .type("New password (10 or more characters)", "only for this test, too")
        .type("New password again", "only for this test, two")
        .tap("Change password")
        .sees("The two passwords differ");
    assertThat(board.store.scores().of(id)).hasSize(1);
    assertThat(board.store.accounts().names()).containsExactly(Board.THERAPIST, "Test therapist C");
  }

  @Test
  void whatWasTypedOutlastsTheIdleLockAReloadAndAFault() {
    board.addReturningPatient("Simulated patient A");
    board.speed = 4;
    browser.open(board.start().url()).logIn().tap("Simulated patient A").tap("Edit");
    browser.type("Notes", "Tires after ten minutes");
    board.elapse(Duration.ofMinutes(11));
    browser.sees("Therapist login").logIn().sees("not saved yet");
    assertThat(browser.valueOf("Notes")).isEqualTo("Tires after ten minutes");
    browser.tap("Cancel").tap("Edit");
    assertThat(browser.valueOf("Notes")).isEqualTo("for the therapist only");

    browser.tap("Cancel").tap("Start session").sees("Fit as last time").tap("STOP");
    browser.tap("Begin refit").tap("Skip ahead (simulation)").sees("Ready").tap("Adjust");
    browser.tap("Torque limit: less").sees("0.45 N·m").tap("STOP").tap("Acknowledge");
    browser.tap("Adjust").sees("not applied yet").sees("0.45 N·m").tap("Cancel");

    browser.tap("End session").tap("Yes, end it").choose("Skin afterwards", "Sore or broken");
    browser.type("Note on this session", "Red under the hand strap").reload();
    assertThat(browser.valueOf("Note on this session")).isEqualTo("Red under the hand strap");
    browser.tap("Next").sees("No target was tried").check("81-summary-without-movement");
    browser.tap("Done").tap("Simulated patient A").sees("Red under the hand strap");
    browser.sees("Sore skin").check("82-remarks");
  }

  @Test
  void aPrescriptionOutlastsBackAndALimitThatIsTooLowCannotBeConfirmed() {
    String id = board.addPatient("Simulated patient A", Side.LEFT, null, Severity.MILD);
    board.devices = Rigs.simulator().withoutEmg();
    board.start().therapist().begin(id, "full").goTo("prescription");
    browser.open(board.url() + "#/visit").logIn().tap("Take control").tap("Rounds: more");
    browser.sees("24 movements").tap("Back").sees("From neutral").tap("Next").sees("24 movements");

    browser.choose("Range", "Radial");
    while (!browser.text().contains("leaves no room")) {
      browser.tap("Range: less");
    }
    browser.check("83-too-low").forgiveFailedRequests();
    assertThat(browser.text()).contains("Raise the limit").doesNotContain("\"rest\"");
    assertThat(browser.offers("Confirm")).isFalse();
  }

  @Test
  void anOlderPageUndoesNoEditAndKeepsItsOwn() {
    String id = board.addPatient("Simulated patient A", Side.LEFT, null, Severity.MILD);
    browser.open(board.start().url()).logIn().tap("Simulated patient A").sees("left wrist");
    editElsewhere(id, Side.RIGHT, "Shoulder pain");
    browser.tap("Archive").sees("Someone else has changed").sees("right wrist").tap("OK");
    assertThat(board.store.patients().get(id).archived()).isFalse();

    browser.tap("Edit").type("Clinic number", "SIM-2").type("Notes", "Splint at night");
    editElsewhere(id, Side.LEFT, "Shoulder is better");
    browser.tap("Save").sees("which is: Shoulder is better").tap("OK").check("84-both-edited");
    browser.tap("Save").sees("Your scores").forgiveFailedRequests();
    assertThat(board.store.patients().get(id))
        .extracting(Patient::side, Patient::reference, Patient::notes)
        .containsExactly(Side.LEFT, "SIM-2", "Splint at night");
    browser.tap("Changes").sees("Clinic number: edited").sees("Notes: edited");
  }

  @Test
  void aNamesakeIsWarnedOfAndALostAnswerAddsNobodyTwice() {
    board.addPatient("Simulated O’Brien", Side.LEFT, null, Severity.MILD);
    browser.open(board.start().url()).logIn().tap("Add patient");
    browser.type("Name", "simulated  O'Brien").choose("Affected arm", "Right");
    browser.driver.executeScript(LOSE_NEXT_ANSWER);
    browser.tap("Save").sees("already in use").check("85-namesake").tap("Yes, save");
    browser.sees("not answering").tap("Save").sees("Your scores");
    assertThat(board.store.patients().list()).hasSize(2);

    browser.tap("Erase…").type("Type the patient's name to confirm", "Simulated O’Brien");
    browser.tap("Erase for good").sees("Add patient");
    assertThat(board.store.patients().list())
        .extracting(Patients.Listed::side)
        .containsExactly(Side.LEFT);
  }

  private void editElsewhere(String id, Side side, String notes) {
    var edited =
        new Patient("Simulated patient A", null, side, null, false, notes, false, null, null);
    board.store.patients().put(id, edited, "Test therapist B");
  }
}
