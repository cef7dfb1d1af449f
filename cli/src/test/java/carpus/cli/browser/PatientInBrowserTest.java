package carpus.cli.browser;

import static org.assertj.core.api.Assertions.assertThat;

import carpus.cli.demo.Autopilot;
import carpus.cli.served.Board;
import carpus.cli.served.Client;
import carpus.console.messages.Messages;
import carpus.controller.json.Json;
import carpus.hal.Severity;
import carpus.hal.Side;
import carpus.therapy.patient.Patient;
import carpus.therapy.patient.SessionEntry;
import carpus.therapy.prescription.Mode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

@Tag("browser")
class PatientInBrowserTest {
  private static final String HURRY = "Skip ahead (simulation)";

  @TempDir Path folder;
  private Browser browser;
  private Board clinic;
  private Board home;

  @BeforeEach
  void open() throws IOException {
    browser = new Browser();
    clinic = new Board(folder, "clinic").withAccount();
    home = new Board(folder, "home").withAccount();
    clinic.speed = 3;
    home.speed = 3;
    browser.speak(Language.forReview(), clinic, home);
  }

  @AfterEach
  void close() {
    try (Board unusedClinic = clinic;
        Board unusedHome = home;
        Browser unusedBrowser = browser) {
      // Closing the browser reports what its checks found.
    }
  }

  @ParameterizedTest
  @EnumSource
  void aPlanGoesHomeByStickIsPractisedAloneAndItsResultsComeBack(Language language) {
    browser.speak(language, clinic, home);
    String id = clinic.addPatient("Simulated patient B", Side.LEFT, Side.LEFT, Severity.MILD);
    Autopilot.visit(
        clinic.store,
        id,
        true,
        Client.exercises("[{'exercise': 'twelve-directions', 'mode': 'proportional'}]"));
    browser
        .open(clinic.start().url())
        .logIn()
        .tap("Simulated patient B")
        .tap("Self-practice")
        .tap("May use the robot alone")
        .type("Whom to call", "The test clinic, extension 100");
    browser.with(
        "//input[@type='date']",
        field ->
            browser.driver.executeScript(
                "arguments[0].min = ''; arguments[0].value = '2027-03-28';"
                    + " arguments[0].dispatchEvent(new Event('input'))",
                field));
    browser
        .tap("Save")
        .tap("Pair a home device")
        .sees("pairing code")
        .check("50-pairing")
        .tap("Save to USB stick")
        .sees("The letter is on the stick");
    String code = browser.driver.findElement(By.className("pairing-code")).getText();

    browser
        .open(home.start().url())
        .logIn()
        .tap("This device")
        .type("Pairing code", code)
        .tap("Pair")
        .sees("Paired as a home device")
        .check("50-paired")
        .tap("Lock");
    browser
        .sees("Hello, Simulated patient B")
        .open("about:blank")
        .open(home.start().url())
        .sees("Hello, Simulated patient B")
        .check("51-start");

    browser
        .tap("Grow the garden")
        .sees("How much does your wrist hurt?")
        .tap("2")
        .check("52-pain")
        .tap("Next");
    browser
        .sees("Put the band on")
        .check("53-band")
        .tap("Done")
        .sees("Stick the sensor")
        .tap("Done")
        .sees("Lay your wrist")
        .tap("Done");
    browser
        .sees("Close the straps")
        .check("54-straps")
        .tap("Done")
        .sees("Try STOP")
        .tap("STOP")
        .sees("STOP works")
        .check("55-stop-test")
        .tap("Done");
    browser
        .sees("Move up")
        .check("56-refit")
        .tap(HURRY)
        .sees("Ready?")
        .check("57-ready")
        .tap("Start")
        .sees("2 of 12");
    assertThat(browser.driver.findElement(By.cssSelector("button.stop")).getLocation().getX())
        .as("on the attended side")
        .isGreaterThan(800);
    browser
        .tap("STOP")
        .sees("Everything has stopped")
        .check("58-stopped")
        .tap("I am ready")
        .tap("Go on");
    browser.sees("4 of 12").awaits(".lead").check("59-garden").sees("9 of 12").tap("Finish");
    browser.sees("Finish for now?").check("60-finish").tap("Yes, finish");
    browser
        .sees("Take everything off")
        .check("60-unstrap")
        .tap("It is fine")
        .sees("hurt now")
        .tap("3")
        .tap("Next");
    browser
        .sees("Well done!")
        .sees("of 120")
        .check("61-well-done")
        .tap("Done")
        .sees("Movements in all")
        .check("62-start-again");
    SessionEntry practised = home.lastSession(id);
    assertThat(practised.status()).isEqualTo(SessionEntry.Status.ENDED_EARLY);
    assertThat(practised.devices()).contains("robot sim");
    assertThat(practised.answers())
        .isEqualTo(new SessionEntry.Answers(2, 3, SessionEntry.Skin.CLEAR, null, null));

    browser
        .tap("Reach targets")
        .tap("8")
        .tap("Next")
        .sees("Rest now")
        .sees("The test clinic, extension 100")
        .check("63-too-painful")
        .tap("Done");
    browser
        .sees("Hello")
        .sees("Your therapist must look first")
        .check("64-locked")
        .tap("USB stick")
        .sees("Your results are on the stick")
        .check("65-stick");
    browser
        .tap("Switch off")
        .sees("Switch off now?")
        .check("66-switch-off")
        .tap("Switch off")
        .sees("Goodbye");
    assertThat(home.powerOffs).hasValue(1);

    browser
        .open(clinic.url())
        .tap("This device")
        .tap("Read USB stick")
        .sees("Letters taken in: 1")
        .check("67-stick-in-clinic")
        .tap("OK")
        .tap("Patients")
        .tap("Simulated patient B")
        .tap("Sessions")
        .sees("2 before, 3 after")
        .tap("Overview");
    browser
        .sees("High pain locked practice")
        .check("67-lock-in-clinic")
        .tap("I have looked: unlock");
    Board.await(() -> "the lock to be lifted", () -> clinic.store.sessions().locking(id).isEmpty());
  }

  @Test
  void theGardenHasNewsAllThroughThreeHundredMovementsAndAMissTakesNothingAway() {
    browser.open(clinic.start().url()).sees("Therapist login");
    String grown =
        (String)
            browser.driver.executeAsyncScript(
                """
                const { grow } = await import("/js/patient/garden-rules.js");
                const outcomes = "11110".repeat(60);
                const states = [...outcomes].map((_, i) => grow(outcomes.slice(0, i + 1)));
                const quiet = states.map((state) => (state.news ? "|" : ".")).join("").split("|");
                const { garden, species, plants } = states.at(-1);
                arguments[0](JSON.stringify([garden, species, plants.length, Math.max(...quiet.map((run) => run.length))]));
                """);
    assertThat(grown)
        .as("last garden, species, plants, longest wait for news")
        .isEqualTo("[4,20,60,14]");
  }

  @Test
  void aFailedRefitOffersTheFallbackAndEveryWordComesFromTheMessageFile() throws IOException {
    String id = clinic.addReturningPatient("Simulated patient A");
    clinic
        .store
        .patients()
        .put(
            id,
            new Patient(
                "Simulated patient A",
                null,
                Side.RIGHT,
                null,
                true,
                null,
                false,
                Severity.SEVERE,
                null),
            Board.THERAPIST);
    clinic.allowPractice(
        id,
        "'fallback': 'passive', 'exercises': [{'exercise': 'twelve-directions', 'mode':"
            + " 'proportional', 'repetitions': 5}]");
    browser
        .open(clinic.start().url())
        .logIn()
        .tap("Simulated patient A")
        .tap("Self-practice")
        .tap("Hand over this screen");
    browser
        .tap("Reach targets")
        .sees("Is your helper with you?")
        .check("70-helper")
        .tap("No")
        .sees("Please wait for your helper")
        .check("70-no-helper")
        .tap("OK")
        .tap("Reach targets")
        .tap("Yes")
        .tap("0")
        .tap("Next");
    browser
        .sees("Put the band on")
        .check("70-band")
        .tap("Done")
        .sees("Stick the sensor")
        .tap("Done")
        .sees("Lay your wrist")
        .tap("Done")
        .sees("Close the straps")
        .tap("Done");
    browser
        .sees("Try STOP")
        .tap("STOP")
        .sees("STOP works")
        .tap("Done")
        .tap(HURRY)
        .sees("Your signal is not clear")
        .check("71-refit-failed");
    browser.tap("Do a gentle exercise").sees("Ready?");
    browser.with(
        browser.control("Start") + " | " + browser.control("Move my hand in slowly"),
        WebElement::click);
    browser.sees("Let your hand be moved").check("72-targets");
    assertThat(browser.driver.findElement(By.cssSelector("button.stop")).getLocation().getX())
        .as("by the good hand")
        .isLessThan(100);
    assertThat(clinic.lastSession(id).prescriptions().get(0).exercises().get(0).mode())
        .isEqualTo(Mode.PASSIVE);

    Map<String, String> marked = new HashMap<>(Messages.ENGLISH.texts());
    marked.replaceAll((key, text) -> key.equals("language") ? text : "«" + text + "»");
    browser.open("about:blank").speak(Language.ENGLISH);
    Files.writeString(clinic.store.folder().translation(), Json.write(marked));
    browser
        .open(clinic.start().url())
        .type("«Name»", Board.THERAPIST)
        .type("«Password»", Board.PASSWORD)
        .tap("«Log in»");
    browser
        .tap("Simulated patient A")
        .tap("«Self-practice»")
        .tap("«Hand over this screen»")
        .sees("«Hello, Simulated patient A»");
    assertThat(browser.text().replaceAll("«[^»]*»", ""))
        .as("only counts and weekdays are left")
        .matches("([\\s\\d]|Mon|Tue|Wed|Thu|Fri|Sat|Sun)*");
  }
}
