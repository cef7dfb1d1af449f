package carpus.cli.served;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import carpus.console.Routes;
import carpus.console.access.Passwords;
import carpus.console.access.Site;
import carpus.console.access.Tls;
import carpus.console.messages.ConsoleError;
import carpus.hal.Severity;
import carpus.hal.Side;
import carpus.records.exchange.ExchangeError;
import carpus.therapy.patient.Fields;
import carpus.therapy.refusal.RecordsError;
import carpus.therapy.refusal.Refusal;
import carpus.therapy.refusal.RefusedException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccessTest {
  private static final List<String> OPEN_TO_ALL =
      List.of(
          "GET /api/health",
          "GET /api/messages",
          "GET /api/rules",
          "GET /api/me",
          "POST /api/first-account",
          "POST /api/login",
          "POST /api/logout",
          "POST /api/stop",
          "POST /api/exchange/{device}");

  private static final List<String> OPEN_TO_PATIENTS =
      List.of(
          "GET /api/patients/{id}/practice",
          "POST /api/visit",
          "GET /api/visit",
          "POST /api/visit/control",
          "POST /api/visit/act",
          "POST /api/home/stick",
          "POST /api/uplink/exchange",
          "POST /api/home/shut-down");

  @TempDir Path folder;
  private Board board;

  @BeforeEach
  void open() throws IOException {
    board = new Board(folder, "clinic");
  }

  @AfterEach
  void close() {
    board.close();
  }

  @Test
  void everyRouteRefusesEveryRoleThatItIsNotFor() {
    String own =
        board.withAccount().addPatient("Simulated patient A", Side.LEFT, null, Severity.MILD);
    Client stranger = board.start().stranger();
    Client patient = board.patient(own);
    Client screen = board.therapist();
    screen.post("hand-over", "{}").ok();
    assertThat(stranger.get("health").ok().json().get("status").asText()).isEqualTo("ok");
    assertThat(board.console.routes()).hasSizeGreaterThan(40);
    for (Routes.Route route : board.console.routes()) {
      String name = route.method() + " " + route.path();
      String path = route.path().substring("/api/".length()).replaceAll("\\{\\w+}", own);
      if (!OPEN_TO_ALL.contains(name)) {
        stranger.send(route.method(), path, "{}").refused(ConsoleError.LOG_IN);
        screen.send(route.method(), path, "{}").refused(Refusal.NOT_ALLOWED);
      }
      if (!OPEN_TO_ALL.contains(name) && !OPEN_TO_PATIENTS.contains(name)) {
        patient.send(route.method(), path, "{}").refused(Refusal.NOT_ALLOWED);
      }
    }
    patient.post("home/shut-down").refused(Refusal.NOT_ALLOWED);
    assertThat(board.powerOffs).hasValue(0);
  }

  @Test
  void aHubAsksForALoginOnAllButTheExchangeAndHasNoRouteToARobot() throws IOException {
    try (Board hub = Board.hub(folder).withAccount().start()) {
      assertThat(hub.routes())
          .hasSizeGreaterThan(40)
          .noneMatch(route -> route.path().matches("/api/(visit|stop).*"));
      for (Routes.Route route : hub.routes()) {
        if (!OPEN_TO_ALL.contains(route.method() + " " + route.path())) {
          hub.stranger()
              .send(
                  route.method(),
                  route.path().substring("/api/".length()).replaceAll("\\{\\w+}", "x"),
                  "{}")
              .refused(ConsoleError.LOG_IN);
        }
      }
      hub.stranger().post("exchange/" + Fields.newId(), "{}").refused(ExchangeError.REVOKED);
    }
    assertThat(board.start().stranger().post("exchange/" + Fields.newId(), "{}").status())
        .as("nothing calls a station")
        .isEqualTo(404);
  }

  @Test
  void theManualListsEveryRouteWithWhoMayCallIt() throws IOException {
    Map<Routes.Access, String> who =
        Map.of(
            Routes.Access.ANYONE,
            "anyone",
            Routes.Access.THERAPIST,
            "therapist",
            Routes.Access.OWN_PATIENT,
            "patient",
            Routes.Access.ANY_PATIENT,
            "patient");
    List<String> documented =
        Pattern.compile("(?m)^\\| `([A-Z]+ /api/[^`]+)` \\| (\\w+)")
            .matcher(Files.readString(Path.of("../docs/api.md")))
            .results()
            .map(row -> row.group(1) + " " + row.group(2))
            .toList();
    assertThat(documented)
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(board.start().routes().stream(), hubRoutes().stream())
                .distinct()
                .map(route -> route.method() + " " + route.path() + " " + who.get(route.access()))
                .toList());
  }

  @Test
  void theFirstStartMakesOneAccountWithNoDefaultPassword() {
    Client first = board.start().stranger();
    assertThat(first.get("me").json().get("needs_account").asBoolean()).isTrue();
    first.post("login", "{'name': 'admin', 'password': ''}").refused(ConsoleError.WRONG_PASSWORD);
    first
        .post("first-account", "{'name': 'One', 'password': 'too short'}")
        .refused(ConsoleError.WEAK_PASSWORD);
    assertThat(
            first
                .post("first-account", "{'name': 'One', 'password': 'the same phrase'}")
                .ok()
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow())
        .contains("HttpOnly", "SameSite=Strict");
    board
        .stranger()
        .post("first-account", "{'name': 'Two', 'password': 'the same phrase'}")
        .refused(Refusal.NOT_ALLOWED);
    first.post("accounts", "{'name': 'Two', 'password': 'the same phrase'}").ok();
    assertThat(
            Stream.of("One", "Two")
                .map(name -> board.store.accounts().find(name).orElseThrow().passwordHash()))
        .doesNotHaveDuplicates()
        .allMatch(hash -> hash.startsWith("pbkdf2-sha256:600000:"));

    Client second = board.stranger().logIn("two", "the same phrase");
    first.send("DELETE", "accounts/Two", "{}").ok();
    second.get("patients").refused(ConsoleError.LOG_IN);
    first.send("DELETE", "accounts/One", "{}").refused(Refusal.NOT_ALLOWED);
    first
        .send("PUT", "password", "{'password': 'not the phrase', 'new_password': 'another phrase'}")
        .refused(ConsoleError.WRONG_PASSWORD);
    first
        .send(
            "PUT", "password", "{'password': 'the same phrase', 'new_password': 'another phrase'}")
        .ok();
    first.get("patients").ok();
    board.stranger().logIn("One", "another phrase");
  }

  @Test
  void failedLoginsBringAWaitThatGrowsAndThatAResetLifts() {
    Client guesser = board.withAccount().start().stranger();
    Client earlier = board.therapist();
    Map<String, String> wrong = Map.of("name", Board.THERAPIST, "password", "wrong");
    Map<String, String> right =
        Map.of("name", Board.THERAPIST.toUpperCase(Locale.ROOT), "password", Board.PASSWORD);
    IntStream.range(0, 5)
        .forEach(i -> guesser.post("login", wrong).refused(ConsoleError.WRONG_PASSWORD));
    guesser.post("login", right).refused(ConsoleError.TOO_MANY_TRIES);
    board.elapse(Duration.ofSeconds(61));
    guesser.post("login", wrong).refused(ConsoleError.WRONG_PASSWORD);
    board.elapse(Duration.ofSeconds(61));
    guesser.post("login", right).refused(ConsoleError.TOO_MANY_TRIES);

    board
        .store
        .accounts()
        .setPassword(Board.THERAPIST, Passwords.hash("set in the shell"), "the shell");
    guesser.logIn(Board.THERAPIST, "set in the shell");
    Board.await(() -> "the old login to end", () -> earlier.get("patients").status() == 401);
  }

  @Test
  void anIdleLoginLocksAndAHandedOverOneIsNoLongerTheTherapists() {
    Client therapist = board.withAccount().start().therapist();
    board.elapse(Duration.ofMinutes(9));
    therapist.get("patients").ok();
    board.elapse(Duration.ofMinutes(9));
    assertThat(therapist.get("me").json().get("role").asText()).isEqualTo("therapist");
    board.elapse(Duration.ofMinutes(2));
    therapist.get("patients").refused(ConsoleError.LOG_IN);

    String cookie =
        therapist
            .post("login", Map.of("name", Board.THERAPIST, "password", Board.PASSWORD))
            .headers()
            .firstValue("Set-Cookie")
            .orElseThrow()
            .split(";", 2)[0];
    board.stranger().send("GET", "patients", "{}", "Cookie", cookie).ok();
    therapist.post("hand-over", "{}").ok();
    board.stranger().send("GET", "patients", "{}", "Cookie", cookie).refused(ConsoleError.LOG_IN);
  }

  @Test
  void aForeignHostOrOriginIsRefusedOnPagesRoutesAndTheSocket() throws IOException {
    String own = URI.create(board.withAccount().start().url()).getAuthority();
    String upgrade =
        String.join(
            "\r\n",
            "Connection: Upgrade",
            "Upgrade: websocket",
            "Sec-WebSocket-Version: 13",
            "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==",
            "");
    for (String path : List.of("/", "/js/main.js", "/api/health", "/api/live")) {
      String more = path.equals("/api/live") ? upgrade : "";
      assertThat(status(path, "Host: " + own + "\r\nOrigin: http://" + own + "\r\n" + more))
          .as(path)
          .isIn(200, 101);
      assertThat(status(path, "Host: rebound.invalid\r\n" + more)).as(path).isEqualTo(403);
      for (String origin : List.of("http://elsewhere.invalid", "http://127.0.0.1:1", "null")) {
        assertThat(status(path, "Host: " + own + "\r\nOrigin: " + origin + "\r\n" + more))
            .as(path)
            .isEqualTo(403);
      }
    }
  }

  @Test
  void badBodiesGetAReasonAndChangeNothing() {
    Client therapist = board.withAccount().start().therapist();
    String valid = "'side': 'left', 'needs_helper': false, 'archived': false";
    therapist
        .post("patients", "{'name': '" + "x".repeat(70_000) + "', " + valid + "}")
        .refused(ConsoleError.TOO_LARGE);
    var chunked =
        HttpRequest.newBuilder(URI.create(board.url() + "api/login"))
            .POST(
                HttpRequest.BodyPublishers.ofInputStream(
                    () -> new ByteArrayInputStream(new byte[70_000])));
    assertThat(
            therapist
                .http
                .sendAsync(chunked.build(), HttpResponse.BodyHandlers.discarding())
                .join()
                .statusCode())
        .isEqualTo(413);
    Map.of(
            "{'name': ' ', " + valid + "}",
            "name is empty",
            "{'name': 'A', 'nots': '', " + valid + "}",
            "Did you mean \\\"notes",
            "{'name': 'A', 'side': 'left', 'archived': false}",
            "needs_helper is missing",
            "{'name': 'A', " + valid.replace("left", "both") + "}",
            "side has a wrong value",
            "[]",
            "no JSON object")
        .forEach(
            (body, reason) ->
                assertThat(therapist.post("patients", body).refused(ConsoleError.BAD_INPUT).text())
                    .contains(reason));
    therapist.post("patients", new byte[] {(byte) 0xff, 0}).refused(ConsoleError.BAD_INPUT);
    therapist.get("patients/'%20OR%201=1").refused(RecordsError.NOT_FOUND);
    therapist.get("no-such-route").refused(RecordsError.NOT_FOUND);
    assertThat(therapist.get("patients").json()).isEmpty();
  }

  @Test
  void otherAddressesNeedTlsWhichServesOnlyItsCertificatesNames() throws Exception {
    assertThatThrownBy(() -> new Site(InetAddress.getByName("0.0.0.0"), 0, null))
        .hasMessageContaining("Give it a certificate");
    Path keys = Certificates.keysIn(folder);
    assertThatThrownBy(() -> Tls.read(keys, "wrong")).hasMessageContaining("CARPUS_TLS_PASSWORD");
    board.site = new Site(InetAddress.getLoopbackAddress(), 0, Tls.read(keys, "for-this-test"));
    board.site.check("board.invalid:8750", "https://board.invalid:8750");
    assertThatThrownBy(() -> board.site.check("other.invalid:8750", null))
        .isInstanceOf(RefusedException.class);

    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(KeyStore.getInstance(keys.toFile(), "for-this-test".toCharArray()));
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, trust.getTrustManagers(), null);
    var tablet =
        new Client(board.withAccount().start().url(), HttpClient.newBuilder().sslContext(context));
    assertThat(board.url()).startsWith("https://");
    assertThat(
            tablet
                .post("login", Map.of("name", Board.THERAPIST, "password", Board.PASSWORD))
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow())
        .contains("Secure");
    tablet.get("patients").ok();
  }

  private int status(String path, String headers) throws IOException {
    try (var socket =
        new Socket(InetAddress.getLoopbackAddress(), URI.create(board.url()).getPort())) {
      socket
          .getOutputStream()
          .write(
              ("GET " + path + " HTTP/1.1\r\n" + headers + "\r\n")
                  .getBytes(StandardCharsets.US_ASCII));
      return Integer.parseInt(
          new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII)
              .substring(9));
    }
  }

  private List<Routes.Route> hubRoutes() throws IOException {
    try (Board hub = Board.hub(folder).start()) {
      return hub.routes();
    }
  }
}
