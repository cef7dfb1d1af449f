package carpus.cli.served;

import static org.assertj.core.api.Assertions.assertThat;

import carpus.cli.demo.Autopilot;
import carpus.console.access.Site;
import carpus.console.access.Tls;
import carpus.console.messages.ConsoleError;
import carpus.records.exchange.ExchangeError;
import carpus.records.exchange.HttpLine;
import carpus.therapy.prescription.WrittenExercise;
import carpus.therapy.refusal.Refusal;
import carpus.therapy.visit.Admission;
import carpus.therapy.visit.Step;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("records")
class HubTest {
  @TempDir Path folder;
  private Board hub;
  private Board station;
  private Board other;
  private Client atHub;
  private Client atStation;
  private String id;

  @BeforeEach
  void open() throws IOException {
    hub = Board.hub(folder).withAccount().start();
    station = Board.device(folder, "station").withAccount();
    other = Board.device(folder, "other").withAccount().start();
    id = station.addReturningPatient("Simulated patient A");
    station.allowPractice(id, "");
    atHub = hub.therapist();
    atStation = station.start().join(atHub.post("stations", "{'name': 'Gym'}"), hub);
  }

  @AfterEach
  void close() {
    Stream.of(station, other, hub).forEach(Board::close);
  }

  @Test
  @Tag("long")
  void aPatientGoesOnAtAnotherStationWithTheirRangeModelAndLearntHelp() {
    List<WrittenExercise> assisted =
        Client.exercises(Board.TWO_TARGETS.replace("proportional", "assist-as-needed"));
    Autopilot.visit(station.store, id, false, assisted);
    atStation.post("uplink/exchange").ok();
    Client elsewhere = other.join(atHub.post("stations", "{'name': 'Ward'}"), hub);
    assertThat(
            elsewhere
                .post("uplink/search", "{'text': 'patient a'}")
                .ok()
                .json()
                .findValuesAsText("id"))
        .containsExactly(id);
    elsewhere.send("PUT", "uplink/patients/" + id, "{}").ok();

    assertThat(other.wristJson(id)).isEqualTo(station.wristJson(id));
    Admission admission =
        Admission.withTherapist(other.store.records(), other.devices, id, "", false, null, null);
    assertThat(admission.route()).isEqualTo(Step.Route.RETURNING);
    assertThat(admission.handedOn().help())
        .isNotEmpty()
        .isEqualTo(station.lastSession(id).course().help());
    Autopilot.visit(other.store, id, false, assisted);
    elsewhere.post("uplink/exchange").ok();
    assertThat(atHub.get("patients/" + id + "/progress").ok().json().get("sessions")).hasSize(2);
    assertThat(hub.lastSession(id).calibration().method()).isEqualTo("two-band");
  }

  @Test
  @Tag("long")
  void aWithdrawalAtTheHubComesByItselfAndStopsTheNextArming() {
    other.join(atHub.post("patients/" + id + "/home-device"), hub);
    other.elapse(Duration.ofSeconds(1));
    ScriptedPage page = other.stranger().begin(id, "practice").goTo("exercise").awaitReady();
    atHub.send("DELETE", "patients/" + id + "/practice", "{}").ok();

    other.elapse(Duration.ofSeconds(10));
    Board.await(() -> "the withdrawal", () -> other.store.patients().practice(id).isEmpty());

    page.takeControl().act("ease-in").refused(Refusal.NOT_PRESCRIBED);
    assertThat(page.settle().state()).isEqualTo("disarmed");
  }

  @Test
  void readingIsAuditedOnceASittingAndAPageThatPollsStillLocks() {
    Stream.of("", "/progress", "/sessions.csv")
        .forEach(page -> atHub.get("patients/" + id + page).ok());
    hub.elapse(Duration.ofMinutes(9));
    atHub.get("attention?polled=1").ok();
    hub.elapse(Duration.ofMinutes(2));
    atHub.get("attention").refused(ConsoleError.LOG_IN);

    assertThat(
            hub.therapist()
                .get("patients/" + id + "/audit?readings=1")
                .ok()
                .json()
                .findValuesAsText("deed"))
        .filteredOn("patient-read"::equals)
        .hasSize(2);
  }

  @Test
  void wipingAHomeDeviceErasesNobodyInTheClinic() {
    Client atHome = other.join(atHub.post("patients/" + id + "/home-device"), hub);
    atHome.send("DELETE", "patients/" + id, "{}").ok();

    atHome.post("uplink/exchange").refused(ExchangeError.NO_HUB);
    assertThat(hub.store.patients().ids()).containsExactly(id);
  }

  @Test
  void pairingSaysWhatIsWrongAndLeavesNothingBehind() throws IOException {
    String code = atHub.post("stations", "{'name': 'Ward'}").ok().json().get("code").asText();
    assertThat(atHub.post("stations", "{'name': 'ward '}").json().get("code").asText())
        .isEqualTo(code);
    atHub.post("stations", "{'name': 'GYM'}").refused(ExchangeError.STATION_NAME_TAKEN);
    Client installer = other.therapist();
    installer
        .post("uplink", Map.of("code", "0000-0000-0000-0000", "address", hub.url()))
        .refused(ExchangeError.WRONG_CODE);
    installer
        .post("uplink", Map.of("code", code, "address", station.url()))
        .refused(ExchangeError.HUB_REFUSED);
    assertThat(
            installer.post("uplink", Map.of("code", code, "address", "http://hub.invalid/")).text())
        .contains("only over HTTPS");
    assertThat(
            installer
                .post("uplink", Map.of("code", code.substring(1), "address", hub.url()))
                .text())
        .contains("15 characters");
    atStation
        .post("uplink", Map.of("code", code, "address", hub.url()))
        .refused(ExchangeError.ALREADY_PAIRED);

    Path keys = Certificates.keysIn(folder);
    hub.site = new Site(InetAddress.getLoopbackAddress(), 0, Tls.read(keys, Certificates.PASSWORD));
    Map<String, String> secure = Map.of("code", code, "address", hub.start().url() + "#/device");
    installer.post("uplink", secure).refused(ExchangeError.HUB_NOT_TRUSTED);
    assertThat(installer.get("uplink").json().has("link")).isFalse();
    other.line = HttpLine.trusting(Certificates.exported(keys));
    assertThat(installer.post("uplink", secure).ok().json().at("/link/peer").asText())
        .isEqualTo("hub");
    atStation.post("uplink/exchange").refused(ExchangeError.HUB_AWAY);
  }
}
