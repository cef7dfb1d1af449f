package carpus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import carpus.cli.demo.Autopilot;
import carpus.cli.served.Board;
import carpus.cli.served.Client;
import carpus.cli.served.TestDatabase;
import carpus.controller.signal.Statistics;
import carpus.records.exchange.Courier;
import carpus.records.exchange.Home;
import carpus.records.exchange.HttpLine;
import carpus.records.exchange.Line;
import carpus.records.exchange.Pairing;
import carpus.records.exchange.Post;
import carpus.records.exchange.Premises;
import carpus.records.store.Store;
import carpus.therapy.arming.RigFacts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Times a hub on PostgreSQL with a large clinic's records while home devices exchange, beside its
 * answer that reads no record. docs/performance.md gives the command.
 */
class HubBenchmark {
  private static final int PATIENTS = Integer.getInteger("carpus.patients", 10_000);
  private static final int SESSIONS_EACH = 50;
  private static final int DEVICES = 200;
  private static final int ROUNDS = 600;
  private static final long PERIOD_MS = 10_000;

  @TempDir Path folder;
  private final AtomicInteger exchanges = new AtomicInteger();

  @Test
  void attentionProgressAndExport() throws Exception {
    String url = TestDatabase.urlFor(folder.resolve("hub")).orElseThrow();
    try (Board records = Board.hub(folder).withAccount()) {
      List<String> ids = fill(records, Jdbi.create(url));
      try (var hub = new Child(folder, "-Xmx256m", "hub --port 0 --database " + url)) {
        ScheduledExecutorService homes = Executors.newScheduledThreadPool(32);
        Client therapist = new Client(hub.url()).logIn(Board.THERAPIST, Board.PASSWORD);
        Line line = new HttpLine();
        List<Runnable> devices = new ArrayList<>();
        for (int i = 0; i < DEVICES; i++) {
          devices.add(device(therapist, ids.get(i), line, hub.url()));
        }
        List<Future<?>> calling =
            IntStream.range(0, DEVICES)
                .<Future<?>>mapToObj(
                    i ->
                        homes.scheduleAtFixedRate(
                            devices.get(i),
                            i * PERIOD_MS / DEVICES,
                            PERIOD_MS,
                            TimeUnit.MILLISECONDS))
                .toList();
        time(therapist, ids);
        assertThat(calling).noneMatch(Future::isDone);
        homes.shutdown();
        assertThat(homes.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
      }
    }
    long startNanos = System.nanoTime();
    try (var export = new Child(folder, "-Xmx256m", "export -o ~/study.zip --database " + url)) {
      assertThat(export.join()).as("%s", export.lines).isZero();
    }
    System.out.printf(
        Locale.ROOT,
        "export: %.0f s, %d MB%n",
        (System.nanoTime() - startNanos) / 1e9,
        Files.size(folder.resolve("study.zip")) >> 20);
  }

  private void time(Client therapist, List<String> ids) {
    var random = new Random(1);
    Map<String, double[]> timesMs = new LinkedHashMap<>();
    long beganNanos = System.nanoTime();
    for (int round = 0; round < ROUNDS; round++) {
      for (String path :
          List.of(
              "health",
              "attention",
              "patients/" + ids.get(random.nextInt(ids.size())) + "/progress")) {
        long startNanos = System.nanoTime();
        therapist.get(path).ok();
        timesMs.computeIfAbsent(path.replaceAll(".*/", ""), name -> new double[ROUNDS])[round] =
            (System.nanoTime() - startNanos) / 1e6;
      }
      LockSupport.parkNanos(100_000_000);
    }
    System.out.printf(
        Locale.ROOT,
        "%d exchanges in %.0f s; %s concerns listed%n",
        exchanges.get(),
        (System.nanoTime() - beganNanos) / 1e9,
        therapist.get("attention").json().at("/patients/total"));
    double peerMs = Statistics.percentile(Arrays.stream(timesMs.get("health")), 95);
    timesMs.forEach(
        (name, ms) ->
            System.out.printf(
                Locale.ROOT,
                "%-10s median %.1f ms, p95 %.1f ms (%.1f x peer), slowest %.0f ms%n",
                name,
                Statistics.median(Arrays.stream(ms)),
                Statistics.percentile(Arrays.stream(ms), 95),
                Statistics.percentile(Arrays.stream(ms), 95) / peerMs,
                Arrays.stream(ms).max().orElseThrow()));
  }

  /** A home device's own store and courier, which sends a new session with every sixth call. */
  private Runnable device(Client therapist, String id, Line line, String address)
      throws IOException {
    Board board = Board.device(folder, id);
    var home = new Home(board.store);
    var premises =
        new Premises() {
          @Override
          public RigFacts rigFor(String patient) {
            return board.devices;
          }

          @Override
          public <T> T knowingVisitor(Function<Optional<String>, T> work) {
            return work.apply(Optional.empty());
          }
        };
    new Pairing(board.store, home)
        .join(
            therapist.post("patients/" + id + "/home-device").ok().json().get("code").asText(),
            List.of(address),
            "");
    var courier =
        new Courier(
            board.store,
            new Post(board.store, home, premises),
            line,
            System::nanoTime,
            () -> false);
    courier.exchange();
    return () -> {
      if (exchanges.incrementAndGet() % 6 == 0) {
        board.repeatSession(id, "");
      }
      courier.exchange();
    };
  }

  /**
   * Copies of one simulated session of twelve movements, a day apart. Each patient stopped up to 49
   * days ago, and one in twenty is locked.
   */
  private static List<String> fill(Board records, Jdbi database) {
    Store store = records.store;
    String first = records.addReturningPatient("Simulated patient");
    Autopilot.visit(
        store,
        first,
        false,
        Client.exercises("[{'exercise': 'twelve-directions', 'mode': 'proportional'}]"));
    records.allowPractice(
        first, "'last_day': '" + LocalDate.now(ZoneOffset.UTC).plusDays(30) + "'");
    String session = records.lastSession(first).id();
    database.useHandle(
        handle -> {
          handle.execute(
              """
              INSERT INTO patient (id, details, wrist, practice, prescribed_side)
              SELECT gen_random_uuid(), replace(details, 'patient', 'patient ' || n), wrist, practice, prescribed_side
              FROM patient, generate_series(1, ?) n
              """,
              PATIENTS);
          handle.execute(
              """
              INSERT INTO session (id, patient, started_ms, running, locking, entry)
              SELECT id, patient, started_ms, FALSE, locking, (entry || jsonb_build_object('id', id, 'patient', patient,
                'started_ms', started_ms, 'locks', CASE WHEN locking THEN '["pain"]' ELSE '[]' END::jsonb))::text
              FROM (SELECT gen_random_uuid()::text AS id, p.id AS patient, (SELECT entry::jsonb FROM session) AS entry,
                  ? - (n + p.rowid % 50) * 86400000 AS started_ms, n = 0 AND p.rowid % 20 = 0 AS locking
                FROM patient p, generate_series(0, ?) n WHERE p.id <> ? ORDER BY n DESC) made
              """,
              System.currentTimeMillis(), SESSIONS_EACH - 1, first);
          // They are made from their sessions, so checking each against those would only take time.
          handle.execute("SET session_replication_role = replica");
          handle.execute(
              "INSERT INTO attempt SELECT id, number, attempt FROM session, attempt WHERE"
                  + " attempt.session = ? AND id <> ? ORDER BY id, number",
              session,
              session);
          handle.execute(
              "INSERT INTO unassessed SELECT id, '' FROM patient ON CONFLICT DO NOTHING");
        });
    store.patients().erase(first, Board.THERAPIST);
    database.useHandle(handle -> handle.execute("VACUUM ANALYZE"));
    store.concerns().refresh();
    return store.patients().ids();
  }
}
