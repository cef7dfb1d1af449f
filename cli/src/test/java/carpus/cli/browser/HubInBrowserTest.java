package carpus.cli.browser;

import static org.assertj.core.api.Assertions.assertThat;

import carpus.cli.served.Board;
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
import org.openqa.selenium.WebElement;

@Tag("browser")
class HubInBrowserTest {
  private static final String NAME = "Simulated patient A";
  private static final String ADDRESS = "The hub's address (empty to use a stick)";

  @TempDir Path folder;
  private final Browser atHub = new Browser();
  private final Browser atDevice = new Browser();
  private Board hub;
  private Board device;
  private String id;

  @BeforeEach
  void open() throws IOException {
    hub = Board.hub(folder).withAccount();
    device = Board.device(folder, "device").withAccount();
    device.speed = 3;
    id = hub.addReturningPatient(NAME);
    hub.allowPractice(id, "");
    atHub.open(hub.start().url()).logIn().sees("No patient needs attention");
    atDevice.open(device.start().url()).logIn().tap("This device");
  }

  @AfterEach
  void close() {
    try (Board unusedHub = hub;
        Board unusedDevice = device;
        atHub;
        atDevice) {
      // Closing the browsers reports what their checks found.
    }
  }

  @Test
  void highPainAtHomeAppearsOnTheHubAndUnlockingThereLetsThePatientGoOn() {
    atHub
        .tap("Patients")
        .tap(NAME)
        .tap("Self-practice")
        .tap("Pair a home device")
        .sees("pairing code")
        .check("110-home-code");
    pair();
    atDevice.sees("Paired as a home device").tap("Lock");
    atHub.tap("Attention").sees("No patient needs attention");

    atDevice
        .tap("Reach targets")
        .tap("8")
        .tap("Next")
        .sees("Rest now")
        .tap("Done")
        .sees("Your therapist must look first");
    device.elapse(Duration.ofSeconds(10));
    atHub
        .sees("High pain locked practice")
        .check("111-attention")
        .tap("Look")
        .tap("I have looked: unlock");
    Board.await(() -> "the unlock", () -> hub.store.sessions().locking(id).isEmpty());
    atHub.tap("Attention").sees("No patient needs attention");

    device.elapse(Duration.ofSeconds(10));
    atDevice.tap("Reach targets").tap("2").tap("Next");
    for (String step :
        List.of("Put the band on", "Stick the sensor", "Lay your wrist", "Close the straps")) {
      atDevice.sees(step).tap("Done");
    }
    atDevice
        .sees("Try STOP")
        .tap("STOP")
        .sees("STOP works")
        .tap("Done")
        .tap("Skip ahead (simulation)")
        .sees("Ready?")
        .tap("Start")
        .sees("Take everything off");
    assertThat(device.lastSession(id).totals().movements()).isEqualTo(2);
    assertThat(hub.stick).isEmptyDirectory();
  }

  @Test
  void aStationBringsAPatientAndATherapistSettlesEditsMadeApart() {
    atHub
        .tap("This hub")
        .type("The new station's name", "Gym")
        .tap("Add a station")
        .sees("pairing code")
        .check("112-hub");
    atDevice.check("113-unpaired");
    pair();
    atDevice
        .sees("Paired.")
        .check("114-paired")
        .tap("Patients")
        .type("Search by name or number", "patient a")
        .tap("Search at the hub too")
        .sees("Bring here")
        .check("115-found")
        .tap("Bring here")
        .sees("Start session");

    hub.allowPractice(id, "'daily_movements': 150, 'pain_limit': 4");
    device.allowPractice(id, "'daily_movements': 60");
    device.changePrescription(id, json -> json.withObjectProperty("limits").put("speed_deg_s", 25));
    hub.changePrescription(id, json -> json.withObjectProperty("limits").put("torque_nm", 0.3));
    atDevice.tap("This device").tap("Save and exchange now");
    Board.await(() -> "the exchange", () -> hub.store.parts().disputes(id).size() == 2);
    atHub
        .tap("Attention")
        .sees("Edited apart")
        .tap("Look")
        .sees("from 60 to 150")
        .check("116-edited-apart")
        .with("//tr[contains(., 'to 150')]//button", WebElement::click);
    Board.await(
        () -> "the choice",
        () -> hub.store.patients().practice(id).orElseThrow().dailyMovements() == 150);

    atHub
        .tap("Study")
        .type("Study arm", "control")
        .tap("Enrol")
        .type("Label", "baseline")
        .tap("Label that day")
        .sees("Remove")
        .check("117-study");
    Board.await(
        () -> "the label",
        () -> !hub.store.patients().enrolment(id).orElseThrow().visits().isEmpty());
    hub.moveCalendar(Duration.ofDays(24));
    atHub
        .tap("Attention")
        .sees("Plan ends")
        .sees("Devices to look into")
        .check("118-silent")
        .tap("Seen");
    atHub
        .tap("This hub")
        .tap("Revoke")
        .sees("Revoke Gym?")
        .tap("Yes, revoke")
        .sees("None is paired");
    atDevice.tap("Save and exchange now").sees("has revoked this pairing").forgiveFailedRequests();
  }

  private void pair() {
    atDevice
        .type("Pairing code", atHub.driver.findElement(By.className("pairing-code")).getText())
        .type(ADDRESS, hub.url())
        .tap("Pair");
  }
}
