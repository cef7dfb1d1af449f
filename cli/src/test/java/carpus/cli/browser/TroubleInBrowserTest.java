package carpus.cli.browser;

import static org.assertj.core.api.Assertions.assertThat;

import carpus.cli.served.Board;
import carpus.cli.served.Client;
import carpus.cli.served.ScriptedPage;
import carpus.console.access.Site;
import carpus.hal.Severity;
import carpus.hal.Side;
import carpus.records.exchange.DeviceKey;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WebElement;

/** What people are told when something is missing, and the keyboard of a board that has none. */
@Tag("browser")
class TroubleInBrowserTest {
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
  void anUnpluggedBandStopsThePatientBeforeTheStraps() throws IOException {
    String id = board.addReturningPatient("Simulated patient A");
    board.allowPractice(id, "");
    board.unplugAmplifier();
    handOver().tap("Reach targets").tap("0").tap("Next").sees("The band is not connected");
    browser.sees("The test clinic, extension 100").check("90-band-unplugged");
    assertThat(browser.text()).doesNotContain("/");
    assertThat(browser.offers("Done")).isFalse();
    browser.tap("Try again").sees("The band is not connected");
  }

  @Test
  void aDeadServerIsSaidToBeSoAndThePageComesBackByItself() {
    String id = board.addReturningPatient("Simulated patient A");
    board.allowPractice(id, "");
    board.speed = 1;
    handOver().sees("Hello").check("91-start");
    setOffline(true);
    browser.driver.executeScript("dispatchEvent(new Event('hashchange'))");
    browser.sees("call your therapist").check("92-unreachable");
    setOffline(false);
    browser.tap("Reach targets").tap("0").check("93-pain").tap("Next");
    for (String step :
        List.of("Put the band", "Stick the sensor", "Lay your", "Close the straps")) {
      browser.sees(step).tap("Done");
    }
    browser.sees("Try STOP").tap("STOP").sees("STOP works").tap("Done");
    browser.tap("Skip ahead (simulation)").tap("Start").sees("Pause");
    browser.driver.executeScript(
        "window.say = WebSocket.prototype.send; WebSocket.prototype.send = () => {}");
    browser.sees("press the red button").sees("Stopped").check("94-server-gone");
    assertThat(browser.text()).doesNotContain("One moment");
    browser.driver.executeScript("WebSocket.prototype.send = say");
    board.site = Site.loopback(URI.create(board.url()).getPort());
    board.start();
    browser.sees("Take everything off").leave().forgiveFailedRequests();
  }

  @Test
  void lockHidesTheRecordWithNoServerAndLogsOutOnceItIsBack() {
    board.addPatient("Simulated patient A", Side.LEFT, null, Severity.MILD);
    browser.open(board.start().url()).logIn().tap("Simulated patient A").sees("Your scores");
    setOffline(true);
    browser.tap("Lock").sees("not answering");
    assertThat(browser.text()).doesNotContain("Simulated patient A");
    setOffline(false);
    browser.sees("Therapist login").reload().sees("Therapist login").forgiveFailedRequests();
  }

  @Test
  void aStickSaysWhatWasNotSavedAndLeavingHomeAsks() throws IOException {
    String id = board.addReturningPatient("Simulated patient A");
    board.allowPractice(id, "");
    try (Board home = new Board(folder, "home").withAccount()) {
      Client clinic = board.start().therapist();
      browser.speak(Language.forReview(), home);
      Client atHome = home.start().therapist();
      clinic.post("patients/" + id + "/plan-to-stick").ok();
      browser
          .open(home.url())
          .logIn()
          .tap("This device")
          .tap("Read USB stick")
          .with("//button[@class='stick-file']", WebElement::click)
          .sees(DeviceKey.fingerprint(DeviceKey.of(board.store).publicKey()))
          .tap("It matches: pair")
          .sees("is in use")
          .tap("Lock")
          .sees("Hello")
          .leave();
      ScriptedPage script = home.stranger().begin(id, "practice");
      script.act("next", "'pain': 9").ok();
      script.act("next").ok();

      Path blocked =
          Files.createDirectories(home.stick.resolve(id.substring(0, 8) + ".carpus-results"));
      browser.open(home.url()).tap("USB stick").sees("were not saved").check("95-stick-failed");
      Files.delete(blocked);
      clinic.post("patients/" + id + "/plan-to-stick").ok();
      browser.tap("OK").tap("USB stick").sees("you cannot practise yet").tap("OK");

      browser.tap("Therapist").logIn().tap("This device").tap("Stop being a home device");
      browser.sees("may not have yet: 1").check("96-leave-home").tap("Cancel");
      assertThat(atHome.get("me").json().get("home_device").asBoolean()).isTrue();
      browser.leave().forgiveFailedRequests();
    }
  }

  @Test
  void aFingerAloneCanLogInAndWriteAName() {
    browser.open(board.start().url()).with(browser.field("Name"), WebElement::click);
    assertThat(browser.shows(".keyboard")).as("for a mouse").isFalse();
    typeByTouch("Name", "test therapist");
    typeByTouch("Password", Board.PASSWORD + "x");
    browser.touch("Delete").check("97-keyboard").touch("Log in").tap("Add patient");

    browser.with(browser.field("Name"), browser::touch).touch("Capital").touch("S");
    browser.touch("áßç").touch("ø").touch("123").touch("7").touch("Close");
    assertThat(browser.valueOf("Name")).isEqualTo("Sø7");
  }

  private void typeByTouch(String label, String text) {
    browser.with(browser.field(label), browser::touch);
    text.chars()
        .forEach(letter -> browser.touch(letter == ' ' ? "Space" : Character.toString(letter)));
  }

  private Browser handOver() {
    browser.open(board.start().url()).logIn().tap("Simulated patient A").tap("Self-practice");
    return browser.tap("Hand over this screen");
  }

  /** Requests fail as they do when the server is out of reach. */
  private void setOffline(boolean offline) {
    browser.driver.executeScript(
        "window.online ??= fetch; window.fetch = arguments[0] ? () => Promise.reject(new"
            + " TypeError()) : online",
        offline);
  }
}
