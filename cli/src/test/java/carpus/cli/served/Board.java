package carpus.cli.served;

import carpus.cli.demo.Autopilot;
import carpus.cli.simulation.Rigs;
import carpus.console.Console;
import carpus.console.Routes;
import carpus.console.access.Site;
import carpus.controller.decoder.Model;
import carpus.controller.json.Json;
import carpus.hal.Formatting;
import carpus.hal.Severity;
import carpus.hal.Side;
import carpus.hal.drivers.makes.Makes;
import carpus.records.exchange.HttpLine;
import carpus.records.exchange.Line;
import carpus.records.exchange.Stick;
import carpus.records.store.DataFolder;
import carpus.records.store.Store;
import carpus.simulator.fault.Injection;
import carpus.station.hardware.RigFile;
import carpus.station.live.Tempo;
import carpus.station.rig.RigChoice;
import carpus.station.visit.StationRig;
import carpus.therapy.patient.Fields;
import carpus.therapy.patient.Patient;
import carpus.therapy.patient.PracticeTerms;
import carpus.therapy.patient.SessionEntry;
import carpus.therapy.patient.WristProfile;
import carpus.therapy.prescription.Prescription;
import carpus.therapy.prescription.PrescriptionJson;
import carpus.therapy.setup.Assessment;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A console on a simulated rig, whose two clocks stand still until a test moves them. */
public final class Board implements AutoCloseable {
  public static final String THERAPIST = "Test therapist";
  public static final String PASSWORD = "only for this test";
  public static final String IN_PAIN =
      "'answers': {'pain_before': 9}, 'lock': 'pain', 'locks': ['pain']";
  public static final String TWO_TARGETS =
      "[{'exercise': 'twelve-directions', 'mode': 'proportional', 'directions': [1, 7], 'hold_s':"
          + " 0, 'rest_s': 0.5}]";

  /** From Python's hashlib, at a cost that makes a login quick. AccessTest checks the real cost. */
  private static final String QUICK_HASH =
      "pbkdf2-sha256:1000:00:8822ab7eb74cea5414837e06ff110f36f80dd45b7473349fc9e11779f4d81d30";

  private static final Instant MONDAY_MORNING = Instant.parse("2027-03-01T09:00:00Z");
  private static WristProfile measuredWrist;

  public Store store;
  public final Path stick;
  public final AtomicInteger powerOffs = new AtomicInteger();
  public RigChoice devices = Rigs.simulator();
  public Site site = Site.loopback(0);
  public double speed = Double.POSITIVE_INFINITY;

  /** The store reads the clock amid its transactions, which gives a test a way in. */
  public volatile Runnable onReadingClock = () -> {};

  public Line line = new HttpLine();
  public boolean hub;
  Console console;
  private final DataFolder folder;
  private final String database;

  private final AtomicLong nanos = new AtomicLong();
  private final AtomicReference<Instant> now = new AtomicReference<>(MONDAY_MORNING);

  /** Boards in the same folder share one USB stick. */
  public Board(Path folder, String name) throws IOException {
    this(folder, name, TestDatabase.urlFor(folder.resolve(name)).orElse(null));
  }

  private Board(Path folder, String name, String database) throws IOException {
    stick = Files.createDirectories(folder.resolve("stick"));
    this.folder = new DataFolder(Files.createDirectories(folder.resolve(name)));
    this.database = database;
    store = open();
  }

  /** All hubs in the same folder share one database. */
  public static Board hub(Path folder) throws IOException {
    var board = new Board(folder, "hub");
    board.hub = true;
    return board;
  }

  /** On SQLite in every profile, as a real one is. */
  public static Board device(Path folder, String name) throws IOException {
    return new Board(folder, name, null);
  }

  /** As after a crash: with nothing in memory, and on the same port. */
  public Board restart() {
    site = new Site(site.address(), URI.create(url()).getPort(), site.tls());
    close();
    store = open();
    return start();
  }

  private Store open() {
    Clock clock =
        ((InstantSource)
                () -> {
                  onReadingClock.run();
                  return now.get();
                })
            .withZone(ZoneOffset.UTC);
    return database == null ? Store.open(folder, clock) : Store.onServer(database, folder, clock);
  }

  /** Starts the console, or starts it again. */
  public Board start(Injection... faults) {
    stop();
    var rig = new StationRig(Rigs.withFaults(devices, List.of(faults)), Tempo.simulated(speed));
    console =
        new Console(
            store,
            new Console.Options(
                site,
                hub ? null : rig,
                false,
                Stick.at(stick),
                (address, link, letter) -> line.call(address, link, letter),
                powerOffs::incrementAndGet,
                nanos::get));
    return this;
  }

  /** The rig file names an amplifier that is not there. The rest stays simulated. */
  public void unplugAmplifier() throws IOException {
    Path file = stick.resolveSibling("unplugged.toml");
    Files.writeString(
        file,
        """
        version = 1
        [emg]
        device = "myo:%s"
        [robot]
        device = "sim"
        """
            .formatted(stick.resolveSibling("no-such-port")));
    devices = Rigs.of(RigFile.read(file, Makes.ALL));
  }

  /** Pairs this console with a hub's invitation, and any further hubs. */
  public Client join(Client.Reply invitation, Board... hubs) {
    Client therapist = therapist();
    therapist
        .post(
            "uplink",
            Map.of(
                "code",
                invitation.ok().json().get("code"),
                "address",
                Stream.of(hubs).map(Board::url).collect(Collectors.joining(" "))))
        .ok();
    return therapist;
  }

  /** Stores the first session again as a new practice that starts now, with some keys replaced. */
  public String repeatSession(String id, String changes) {
    SessionEntry model = store.sessions().get(store.sessions().ids(id).get(0));
    ObjectNode copy =
        Json.toTree(model).put("id", Fields.newId()).put("started_ms", store.clock().millis());
    copy.remove("therapist");
    store
        .sessions()
        .put(
            Json.read(
                copy.setAll((ObjectNode) Client.json("{" + changes + "}")), SessionEntry.class),
            store.sessions().attempts(model.id()),
            0);
    return copy.get("id").asText();
  }

  public String url() {
    return console.url();
  }

  public List<Routes.Route> routes() {
    return console.routes();
  }

  public Board withAccount() {
    store.accounts().add(THERAPIST, QUICK_HASH, THERAPIST);
    return this;
  }

  public Client stranger() {
    return new Client(url());
  }

  public Client therapist() {
    return stranger().logIn(THERAPIST, PASSWORD);
  }

  /** A browser that a therapist has handed over. */
  public Client patient(String id) {
    Client client = therapist();
    client.post("hand-over", "{'patient': '" + id + "'}").ok();
    return client;
  }

  public String addPatient(String name, Side side, Side neglect, Severity severity) {
    String id = Fields.newId();
    store
        .patients()
        .put(
            id,
            new Patient(
                name, null, side, neglect, false, "for the therapist only", false, severity, null),
            THERAPIST);
    return id;
  }

  /** One who has been measured and calibrated. That is done once, and copied for each. */
  public String addReturningPatient(String name) {
    String id = addPatient(name, Side.RIGHT, null, Severity.MILD);
    if (measuredWrist == null) {
      String first = addPatient("Measured once", Side.RIGHT, null, Severity.MILD);
      Autopilot.visit(store, first, true, Client.exercises(TWO_TARGETS));
      measuredWrist = store.patients().wrist(first).orElseThrow();
      store.patients().erase(first, THERAPIST);
    }
    store.patients().putWrist(id, copyFor(id, measuredWrist), THERAPIST);
    return id;
  }

  /** Terms of practice, with keys added or replaced. */
  public static ObjectNode terms(String changes) {
    ObjectNode terms =
        (ObjectNode)
            Client.json(
                "{'exercises': "
                    + TWO_TARGETS
                    + ", 'daily_movements': 100, 'last_day': '2027-03-28', 'robot_allowed': true,"
                    + " 'pain_limit': 6, 'contact': 'The test clinic, extension 100'}");
    return terms.setAll((ObjectNode) Client.json("{" + changes + "}"));
  }

  public void allowPractice(String id, String changes) {
    store.patients().putPractice(id, Json.read(terms(changes), PracticeTerms.class), THERAPIST);
  }

  /** Makes the next refit meet another forearm. */
  public void become(String id, Severity severity) {
    store
        .patients()
        .put(
            id,
            Json.read(
                Json.toTree(store.patients().get(id)).put("simulates", Formatting.of(severity)),
                Patient.class),
            THERAPIST);
  }

  /** Edits the stored prescription, as its file would be, and returns the result. */
  public ObjectNode changePrescription(String id, Consumer<ObjectNode> change) {
    WristProfile wrist = store.patients().wrist(id).orElseThrow();
    ObjectNode json = Json.toTree(wrist.prescription().written());
    change.accept(json);
    Prescription changed = PrescriptionJson.read(json);
    store.patients().putWrist(id, wrist.withPrescription(changed), THERAPIST);
    return Json.toTree(changed.written());
  }

  /** A model holds arrays, so two profiles are compared as text. */
  public String wristJson(String id) {
    return Json.compact(store.patients().wrist(id).orElseThrow());
  }

  public SessionEntry lastSession(String id) {
    List<SessionEntry> sessions = store.sessions().of(id);
    return sessions.get(sessions.size() - 1);
  }

  /** As a failing disk would, for one table. */
  public void refuseWrites(String table) throws SQLException {
    execute(
        "CREATE TRIGGER failing BEFORE INSERT ON "
            + table
            + " BEGIN SELECT RAISE(ABORT, 'no'); END");
  }

  /** As a slow card would, until the result is closed. */
  public Connection holdWriteLock() throws SQLException {
    Connection other = DriverManager.getConnection("jdbc:sqlite:" + store.folder().database());
    other.setAutoCommit(false);
    try (var statement = other.createStatement()) {
      statement.execute("DELETE FROM setting WHERE 0");
    }
    return other;
  }

  public void allowWrites() throws SQLException {
    execute("DROP TRIGGER failing");
  }

  public void elapse(Duration time) {
    nanos.addAndGet(time.toNanos());
  }

  public void moveCalendar(Duration time) {
    now.updateAndGet(instant -> instant.plus(time));
  }

  /** Waits for other threads. It measures nothing: the limit only ends a test that is stuck. */
  public static void await(Supplier<String> what, BooleanSupplier condition) {
    long startNanos = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - startNanos > TimeUnit.SECONDS.toNanos(60)) {
        throw new AssertionError("never came: " + what.get());
      }
      // Asking costs the other threads time, so a long wait asks less often.
      LockSupport.parkNanos(
          Math.min(2_000_000 + (System.nanoTime() - startNanos) / 4, 100_000_000));
    }
  }

  @Override
  public void close() {
    stop();
    store.close();
  }

  private static WristProfile copyFor(String id, WristProfile wrist) {
    Function<Object, ObjectNode> renamed =
        part -> Json.parse(Json.compact(part).replace(wrist.origin().patient(), id));
    return new WristProfile(
        wrist.simulated(),
        wrist.placement(),
        Assessment.fromJson(renamed.apply(wrist.assessment())),
        Model.fromJson(renamed.apply(wrist.model())),
        PrescriptionJson.read(renamed.apply(wrist.prescription().written())),
        wrist.calibrated());
  }

  private void execute(String sql) throws SQLException {
    try (Connection other =
            DriverManager.getConnection("jdbc:sqlite:" + store.folder().database());
        var statement = other.createStatement()) {
      statement.execute(sql);
    }
  }

  private void stop() {
    if (console != null) {
      console.close();
      console = null;
    }
  }
}
