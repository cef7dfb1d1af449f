package carpus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import carpus.cli.demo.Autopilot;
import carpus.cli.served.Board;
import carpus.cli.served.Client;
import carpus.cli.served.TestDatabase;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("long")
@Tag("records")
class HubCommandTest {
  private static final int SESSIONS = 250;

  @TempDir Path folder;

  @Test
  void aHubAndAStationThatAreKilledAmidAnUploadCatchUpAndTheStudyHasEverySession()
      throws IOException {
    String records =
        " --data ~/hub"
            + TestDatabase.urlFor(folder.resolve("hub"))
                .map(url -> " --database " + url)
                .orElse("");
    try (Board hubRecords = Board.hub(folder).withAccount();
        Board stationRecords = Board.device(folder, "station").withAccount()) {
      String id = stationRecords.addReturningPatient("Simulated patient A");
      Autopilot.visit(stationRecords.store, id, false, Client.exercises(Board.TWO_TARGETS));
      String code = null;
      for (int round = 0; round < 3; round++) {
        try (var hub = new Child(folder, "hub --port 0" + records);
            var station = new Child(folder, "serve --port 0 --data ~/station")) {
          Client atStation = new Client(station.url()).logIn(Board.THERAPIST, Board.PASSWORD);
          if (code == null) {
            code =
                new Client(hub.url())
                    .logIn(Board.THERAPIST, Board.PASSWORD)
                    .post("stations", "{'name': 'Gym'}")
                    .ok()
                    .json()
                    .get("code")
                    .asText();
            atStation.post("uplink", Map.of("code", code, "address", hub.url())).ok();
            stationRecords.store.atomically(
                () ->
                    IntStream.range(1, SESSIONS)
                        .forEach(i -> stationRecords.repeatSession(id, "")));
          }
          atStation.send("PUT", "uplink/address", Map.of("address", hub.url())).ok();
          int before = hubRecords.store.sessions().ids(id).size();
          CompletableFuture<?> upload =
              CompletableFuture.runAsync(() -> atStation.post("uplink/exchange").ok());
          if (round == 2) {
            upload.join();
          } else {
            Board.await(
                () -> "some sessions", () -> hubRecords.store.sessions().ids(id).size() > before);
            (round == 0 ? hub : station).kill();
          }
        }
      }
      assertThat(hubRecords.store.sessions().of(id))
          .containsExactlyInAnyOrderElementsOf(stationRecords.store.sessions().of(id));
    }

    assertThat(Carpus.run(folder, "export -o ~/study.zip" + records).exits(0).out())
        .contains("1 patient.");
    try (var zip = new ZipFile(folder.resolve("study.zip").toFile())) {
      assertThat(
              new String(
                  zip.getInputStream(zip.getEntry("movements.csv")).readAllBytes(),
                  StandardCharsets.UTF_8))
          .hasLineCount(1 + 2 * SESSIONS);
    }
    assertThat(Carpus.run(folder, "export -o ~/none.zip --data ~/nowhere").exits(2).err())
        .contains("holds no records");
  }
}
