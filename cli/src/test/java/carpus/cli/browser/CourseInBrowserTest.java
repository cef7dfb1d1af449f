package carpus.cli.browser;

import static org.assertj.core.api.Assertions.assertThat;

import carpus.cli.served.Board;
import carpus.cli.served.Client;
import carpus.cli.served.ScriptedPage;
import carpus.controller.decoder.Origin;
import carpus.therapy.game.Games;
import carpus.therapy.patient.CourseEntry;
import carpus.therapy.patient.PracticeTerms;
import carpus.therapy.patient.StepKind;
import carpus.therapy.prescription.WrittenPrescription;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

@Tag("browser")
class CourseInBrowserTest {
  private static final String HURRY = "Skip ahead (simulation)";
  private static final String NAME = "Simulated patient A";

  /** A browser that has one voice on the device and one that is not, and notes what each says. */
  private static final String VOICES =
      """
      const voices = [{lang: 'es-ES', localService: false}, {lang: 'en-GB', localService: true}, {lang: 'es-MX', localService: true}];
      window.spoken = [];
      window.SpeechSynthesisUtterance = class { constructor(text) { this.text = text; } };
      speechSynthesis.getVoices = () => voices;
      speechSynthesis.speak = ({text, voice}) => spoken.push(`${voice.lang} ${text}`);
      """;

  @TempDir Path folder;
  private Browser browser;
  private Board board;
  private String patient;

  @BeforeEach
  void open() throws IOException {
    browser = new Browser();
    board = new Board(folder, "clinic").withAccount();
    board.speed = 6;
    patient = board.addReturningPatient(NAME);
    browser.speak(Language.forReview(), board);
  }

  @AfterEach
  void close() {
    try (Board unusedBoard = board;
        Browser unusedBrowser = browser) {
      // Closing the browser reports what its checks found.
    }
  }

  @Test
  void aTherapistPrescribesExtensionOnlyWithALongerHoldAndSavesItAsATemplate() {
    toExercise().tap("Adjust").tap("More options").sees("For the whole session").tap("Clear");
    browser.sees("Tap at least one direction");
    assertThat(browser.offers("Apply")).isFalse();
    pick("Extension");
    browser.sees("1 movements").choose("Mode", "Assist as needed");
    IntStream.range(0, 3).forEach(tap -> browser.tap("Hold: more"));
    browser
        .tap("How far out: less")
        .tap("Sets: more")
        .choose("Order", "Shuffled")
        .tap("Speed: less")
        .tap("Time limit: more");
    browser
        .tap("Add another")
        .sees("2. Twelve directions")
        .choose("Kind", "Stretch")
        .sees("2. Stretch")
        .tap("Move earlier")
        .sees("1. Stretch")
        .check("80-editor");
    browser
        .type("Name for these exercises", "<b>Extension</b>")
        .tap("Save template")
        .sees("The template is saved")
        .tap("OK")
        .check("81-templates");
    browser
        .reload()
        .tap("Adjust")
        .sees("Your earlier changes are shown")
        .sees("<b>Extension</b> (saved)")
        .check("82-chain");
    IntStream.range(0, 2).forEach(tap -> browser.tap("Speed limit: less"));
    browser.tap("Apply").sees("Limits, as read back");

    WrittenPrescription stored =
        board.store.patients().wrist(patient).orElseThrow().prescription().written();
    assertThat(stored.timeLimitS()).isEqualTo(300);
    assertThat(stored.exercises())
        .isEqualTo(
            Client.exercises(
                "[{'exercise': 'stretch', 'mode': 'passive'}, {'exercise': 'twelve-directions',"
                    + " 'mode': 'assist-as-needed', 'directions': [1], 'hold_s': 3, 'rest_s': 0.5,"
                    + " 'amplitude': 0.75, 'sets': 2, 'order': 'shuffled', 'speed_deg_s': 20}]"));

    browser
        .tap("Adjust")
        .choose("Exercise", "Tone test")
        .sees("Slow and faster stretches")
        .choose("Exercise", "<b>Extension</b> (saved)")
        .sees("6 movements");
    browser.tap("More options").tap("Remove template").tap("Yes, remove it");
    Board.await(() -> "the template to go", () -> board.store.templates().list().isEmpty());
  }

  @Test
  void bothMeasurementsRunAndAreReportedWithPainAnAdverseEventAndANote() {
    prescribe(
        "[{'exercise': 'tone-test', 'directions': [1], 'repetitions': 2}, {'exercise':"
            + " 'position-sense', 'directions': [7], 'repetitions': 1}]");
    board.speed = 3;
    browser
        .open(board.start().url())
        .logIn()
        .tap("Start session")
        .choose("Pain before", "2 of 10")
        .check("83-pain-before")
        .tap("STOP")
        .tap("Begin refit")
        .tap(HURRY)
        .sees("Ready");
    String own = browser.openWindow(board.url() + "#/screen/kite");
    String screen = browser.driver.getWindowHandle();
    browser.driver.switchTo().window(own);
    browser
        .tap("Start")
        .sees("Slow stretch: Extension")
        .sees("Faster stretch: Extension")
        .sees("Showing an angle: Flexion")
        .tap("Pause");
    browser.driver.switchTo().window(screen);
    browser.awaits(".blank").check("84-blank");
    assertThat(browser.driver.findElement(By.cssSelector("svg.kite")).isDisplayed()).isFalse();
    browser.driver.close();
    browser.driver.switchTo().window(own);
    browser
        .tap("Resume")
        .sees("finds it by feel")
        .sees("Look at the skin")
        .choose("Pain now", "3 of 10")
        .type("Adverse event, if there was one", "=Felt faint")
        .choose("Skin afterwards", "Clear")
        .check("85-unstrap")
        .tap("Next");
    browser
        .sees("no Ashworth or Tardieu score")
        .sees("Mean error")
        .check("86-measured")
        .tap("Open the report")
        .sees("Note for the medical record")
        .check("87-report");

    CourseEntry course = board.lastSession(patient).course();
    assertThat(browser.driver.findElement(By.className("record-note")).getText())
        .contains(
            NAME,
            "2 before, 3 after",
            "Adverse event: =Felt faint",
            String.format(
                Locale.ROOT, "stiffness %.1f mN·m/°", 1000 * course.tone().get(0).stiffnessNmDeg()),
            String.format(Locale.ROOT, "mean error %.1f°", course.positionSense().errorDeg()));
    browser
        .tap("Copy the note")
        .sees("The note is copied")
        .check("88-note")
        .tap("OK")
        .tap("Playback")
        .sees("The robot's torque: ");
    browser.tap("Patients").tap(NAME).sees("=Felt faint");
  }

  @Test
  void aStepIsProposedWithItsReasonAndIsTakenOnlyOnceAccepted() {
    prescribe("[{'exercise': 'twelve-directions', 'mode': 'active', 'directions': [1, 7]}]");
    toExercise()
        .tap("Start")
        .choose("Pain now", "6 of 10")
        .choose("Skin afterwards", "Clear")
        .tap("Next");
    browser
        .sees("Back a step: targets from 80% to 70% of the range. Pain was high")
        .check("89-proposal")
        .tap("Done")
        .tap(NAME)
        .sees("Next step")
        .check("90-next-step");
    assertThat(amplitude()).isEqualTo(0.8);
    browser.tapWithTremor("Accept", Duration.ofMillis(200));
    Board.await(browser::text, () -> !browser.text().contains("Back a step"));
    assertThat(amplitude()).isEqualTo(0.7);
  }

  @Test
  void everyCalibrationIsOfferedAndTheOtherWristsNeedsANewZero() {
    browser.open(board.start().url()).logIn().tap(NAME).tap("Full set-up").sees("From the elbow");
    new ScriptedPage(board.therapist()).takeControl().goTo("calibration");
    browser
        .tap("Take control")
        .tap("More options")
        .choose("Efforts", "2")
        .choose("Learn from", "The other wrist")
        .check("91-teaching")
        .tap("Calibrate")
        .sees("tries with both wrists")
        .tap(HURRY)
        .sees("Put the goniometer back")
        .tap("Set zero");
    browser.tap("Next").sees("movements");
    Origin origin = board.store.patients().wrist(patient).orElseThrow().model().origin();
    assertThat(origin.labels()).isEqualTo(Origin.LabelSource.MIRROR);
    assertThat(origin.efforts()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"Fly the kite, .breeze, kite", "Light lanterns, .lanterns .goal .lit, lanterns"})
  void eachGameIsPlayedAndKeepsWhatItHasGrown(String game, String inPlay, String name) {
    board.speed = 8;
    board.allowPractice(
        patient,
        "'exercises': [{'exercise': 'twelve-directions', 'mode': 'proportional', 'repetitions':"
            + " 2}]");
    handOver().check("92-start").tap(game);
    fitAlone().tap("Start").awaits(inPlay).sees("more for a new");
    browser.tap("It is fine").tap("0").tap("Next").tap("Done").sees("Movements in all");

    Games games = board.lastSession(patient).course().games();
    Games.Standing standing = name.equals("kite") ? games.kite() : games.lanterns();
    assertThat(standing.wins()).isBetween(12, standing.plays());
    board.speed = 2;
    browser.leave();
    handOver().tap(game);
    fitAlone().tap(HURRY).sees("Ready?");
    assertThat(browser.driver.findElements(By.cssSelector(".string.far, .house[data-lit]")))
        .hasSize(standing.wins() / 10);
    browser.tap("Start").awaits(inPlay).check("93-" + name);
  }

  @ParameterizedTest
  @CsvSource({
    "Spanish, Hola, Volar la cometa, Siguiente, PARAR, Póngase la banda así",
    "Korean, 안녕하세요, 연 날리기, 다음, 정지, 밴드를 이렇게 차세요"
  })
  void aPatientsScreensAreInTheirOwnLanguageAndTheTherapistsAreNot(
      String language, String hello, String game, String next, String stop, String band) {
    board.allowPractice(patient, "");
    browser
        .open(board.start().url())
        .logIn()
        .tap(NAME)
        .tap("Edit")
        .choose("Side of neglect", "Left")
        .choose(
            "Language of the patient's screens",
            language + " (model-translated, not clinically reviewed)")
        .tap("Save")
        .tap("Self-practice")
        .tap("Hand over this screen");
    browser.sees(hello).check("95-start-" + language).driver.executeScript(VOICES);
    boolean hasVoice = language.equals("Spanish");
    browser
        .with("//button[*[contains(@class, 'sound-icon')]]", WebElement::click)
        .sees(hasVoice ? "Con voz" : "소리 꺼짐");
    browser.tap(game).tap("0").tap(next).sees(band).sees(stop).check("96-band-" + language);
    List<?> spoken = (List<?>) browser.driver.executeScript("return spoken");
    assertThat(spoken)
        .isEqualTo(
            hasVoice
                ? List.of("es-MX Con voz", "es-MX ¿Cuánto le duele la muñeca?", "es-MX " + band)
                : List.of());
    browser.reload().sees(band).open(board.url() + "#/login").sees("Therapist login").sees("STOP");
  }

  @Test
  void anAnswerThatComesAfterTheLiveLinksNewsDoesNotShowTheFirstStepAgain() {
    board.allowPractice(patient, "");
    browser.open(board.start().url()).logIn().tap(NAME).tap("Self-practice");
    browser
        .tap("Hand over this screen")
        .sees("Fly the kite")
        .driver
        .executeScript(
            """
            const send = fetch;
            const held = new Promise((resolve) => (window.release = resolve));
            window.fetch = (url, options) => send(url, options).then(
                (answer) => (url.pathname === "/api/visit" ? held.then(() => answer) : answer));
            """);
    browser.tap("Fly the kite").sees("hurt");
    assertThat(
            browser.driver.executeAsyncScript(
                """
                const first = document.querySelector("main");
                release();
                setTimeout(() => arguments[0](first.isConnected), 500);
                """))
        .isEqualTo(true);
  }

  @Test
  void practiceGetsDirectionsAndStepsButNoMeasurement() {
    board.allowPractice(patient, "");
    browser
        .open(board.start().url())
        .logIn()
        .tap(NAME)
        .tap("Self-practice")
        .tap("Further targets, inside the same limits")
        .tap("More options")
        .sees("Time allowed");
    assertThat(browser.text()).doesNotContain("Tone test");
    pick("Flexion");
    browser
        .sees("Save your changes")
        .check("97-practice-options")
        .tap("Save")
        .sees("Hand over this screen");
    PracticeTerms terms = board.store.patients().practice(patient).orElseThrow();
    assertThat(terms.exercises().get(0).directions()).containsExactly(1);
    assertThat(terms.allowedSteps()).containsExactly(StepKind.FURTHER);
  }

  private double amplitude() {
    return board
        .store
        .patients()
        .wrist(patient)
        .orElseThrow()
        .prescription()
        .blocks()
        .get(0)
        .amplitude();
  }

  private void pick(String direction) {
    browser.with("//*[@role='checkbox'][@aria-label='" + direction + "']", browser::touch);
  }

  private void prescribe(String exercises) {
    board.changePrescription(patient, json -> json.set("exercises", Client.json(exercises)));
  }

  private Browser toExercise() {
    return browser
        .open(board.start().url())
        .logIn()
        .tap("Start session")
        .sees("Fit as last time")
        .tap("STOP")
        .tap("Begin refit")
        .sees("Ready");
  }

  private Browser handOver() {
    browser.open(board.start().url());
    return browser
        .logIn()
        .tap(NAME)
        .tap("Self-practice")
        .tap("Hand over this screen")
        .sees("Hello");
  }

  private Browser fitAlone() {
    browser.tap("0").tap("Next");
    for (String step :
        List.of("Put the band on", "Stick the sensor", "Lay your wrist", "Close the straps")) {
      browser.sees(step).tap("Done");
    }
    return browser.sees("Try STOP").tap("STOP").sees("STOP works").tap("Done");
  }
}
