package carpus.cli.served;

import static org.assertj.core.api.Assertions.assertThat;

import carpus.cli.demo.Autopilot;
import carpus.controller.json.Json;
import carpus.hal.Severity;
import carpus.hal.Side;
import carpus.records.exchange.ExchangeError;
import carpus.records.exchange.HttpLine;
import carpus.records.exchange.Line;
import carpus.records.store.Store;
import carpus.therapy.patient.ClinicalScore;
import carpus.therapy.patient.SessionEntry;
import carpus.therapy.refusal.RecordsError;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Two hubs on one database, two stations and a home device, over loopback. */
@Tag("long")
@Tag("records")
class UnreliableNetworkTest {
  private static final int STEPS = 120;

  private enum Mishap {
    LETTER_LOST,
    ANSWER_LOST,
    REPEATED,
    OVERTAKEN,
    OLD_ANSWER,
    HUB_DIES,
    DEVICE_DIES,
    NONE
  }

  @TempDir Path folder;
  private final Line network = new HttpLine();
  private final Map<Board, Client> therapists = new LinkedHashMap<>();
  private final List<Runnable> delayed = new ArrayList<>();
  private final Set<Mishap> met = EnumSet.noneOf(Mishap.class);
  private final Set<Board> dead = new LinkedHashSet<>();
  private final Set<Board> killed = new HashSet<>();
  private final List<String> sessions = new ArrayList<>();
  private final List<String> scores = new ArrayList<>();
  private final Set<String> locks = new HashSet<>();
  private Random random;
  private List<Board> hubs;
  private List<Board> devices;
  private String id;
  private int lowestDose = 1000;

  @AfterEach
  void close() {
    therapists.keySet().forEach(Board::close);
  }

  static LongStream seeds() {
    return LongStream.rangeClosed(1, Long.getLong("carpus.seeds", 1));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void allEndWithTheSameRecordsWithNothingLostAndNothingTwice(long seed) throws IOException {
    random = new Random(seed);
    pair();
    Board home = devices.get(2);
    String erased =
        devices.get(0).addPatient("Simulated patient who goes", Side.LEFT, null, Severity.MILD);
    therapists.get(devices.get(0)).post("uplink/exchange").ok();
    therapists.get(devices.get(1)).send("PUT", "uplink/patients/" + erased, "{}").ok();
    devices.forEach(device -> device.line = unreliable(device));

    for (int step = 0; step < STEPS || killed.size() < therapists.size(); step++) {
      edit(pick(List.copyOf(therapists.keySet())), step);
      if (step == STEPS / 2) {
        devices.get(1).store.patients().erase(erased, Board.THERAPIST);
      }
      therapists.get(pick(devices)).post("uplink/exchange");
      therapists.keySet().forEach(board -> board.onReadingClock = () -> {});
      dead.forEach(board -> therapists.put(board, board.restart().therapist()));
      killed.addAll(dead);
      dead.clear();
      if (!delayed.isEmpty() && random.nextInt(4) == 0) {
        delayed.remove(random.nextInt(delayed.size())).run();
      }
    }
    devices.forEach(device -> device.line = network);
    delayed.forEach(Runnable::run);
    Stream.concat(devices.stream(), devices.stream())
        .forEach(device -> therapists.get(device).post("uplink/exchange").ok());

    assertThat(met).containsExactly(Mishap.values());
    for (Board board : therapists.keySet()) {
      Store store = board.store;
      assertThat(store.patients().ids()).containsExactly(id);
      assertThat(store.sessions().ids(id)).containsExactlyInAnyOrderElementsOf(sessions);
      assertThat(store.sessions().locking(id))
          .extracting(SessionEntry::id)
          .containsExactlyInAnyOrderElementsOf(locks);
      assertThat(store.patients().practice(id).orElseThrow().dailyMovements())
          .isEqualTo(lowestDose);
      assertThat(store.scores().of(id))
          .extracting(row -> row.score().value())
          .containsExactlyInAnyOrderElementsOf(board == home ? List.of() : scores);
      assertThat(record(board)).isEqualTo(record(hubs.get(0)));
      assertThat(store.links().above().map(store.outbox()::waitingFor).orElse(0)).isZero();
    }

    String revoked = devices.get(1).store.links().above().orElseThrow().id();
    therapists.get(hubs.get(0)).send("DELETE", "links/" + revoked, "{}").ok();
    String other = hubs.get(1).addPatient("Simulated patient B", Side.LEFT, null, Severity.MILD);
    therapists
        .get(devices.get(1))
        .send("PUT", "uplink/patients/" + other, "{}")
        .refused(ExchangeError.REVOKED);
    therapists
        .get(home)
        .send("PUT", "uplink/patients/" + other, "{}")
        .refused(ExchangeError.OTHER_PATIENT);
    assertThat(devices).allMatch(device -> device.store.patients().find(other).isEmpty());
  }

  private void pair() throws IOException {
    hubs = List.of(Board.hub(folder).withAccount().start(), Board.hub(folder).start());
    hubs.forEach(hub -> therapists.put(hub, hub.therapist()));
    devices =
        List.of(
            Board.device(folder, "first"),
            Board.device(folder, "second"),
            Board.device(folder, "home"));
    id = devices.get(0).addReturningPatient("Simulated patient A");
    devices.get(0).allowPractice(id, "'daily_movements': 1000");
    Autopilot.visit(devices.get(0).store, id, false, Client.exercises(Board.TWO_TARGETS));
    sessions.addAll(devices.get(0).store.sessions().ids(id));
    Client atHub = therapists.get(hubs.get(0));
    for (int i = 0; i < devices.size(); i++) {
      Client.Reply invitation =
          i < 2
              ? atHub.post("stations", Map.of("name", "Station " + i))
              : atHub.post("patients/" + id + "/home-device");
      therapists.put(
          devices.get(i),
          devices
              .get(i)
              .withAccount()
              .start()
              .join(invitation, hubs.get(i % 2), hubs.get(1 - i % 2)));
    }
    therapists.get(devices.get(1)).send("PUT", "uplink/patients/" + id, "{}").ok();
  }

  /** Each lowers the dose that it sees, so the lowest of all must stand in the end. */
  private void edit(Board board, int step) {
    Store store = board.store;
    board.moveCalendar(Duration.ofMinutes(random.nextInt(60)));
    switch (random.nextInt(board == devices.get(2) ? 3 : 6)) {
      case 0 -> sessions.add(board.repeatSession(id, ""));
      case 1 -> {
        sessions.add(board.repeatSession(id, Board.IN_PAIN));
        locks.add(sessions.get(sessions.size() - 1));
      }
      case 2 ->
          store.sessions().locking(id).stream()
              .map(SessionEntry::id)
              .min(Comparator.comparing(sessions::indexOf))
              .ifPresent(
                  session -> {
                    store.sessions().review(id, List.of(session), Board.THERAPIST);
                    locks.remove(session);
                  });
      case 3 -> {
        int dose =
            store.patients().practice(id).orElseThrow().dailyMovements() - 1 - random.nextInt(5);
        board.allowPractice(id, "'daily_movements': " + dose);
        lowestDose = Math.min(lowestDose, dose);
      }
      case 4 ->
          board.changePrescription(
              id,
              json ->
                  json.withObjectProperty("limits")
                      .put("torque_nm", 0.2 + random.nextInt(20) / 100.0));
      default -> {
        scores.add("step " + step);
        store
            .scores()
            .add(id, new ClinicalScore("2027-03-01", "Made up", "step " + step), Board.THERAPIST);
      }
    }
  }

  private Line unreliable(Board device) {
    List<String> answers = new ArrayList<>();
    return (address, link, letter) -> {
      Board hub = address.equals(hubs.get(0).url()) ? hubs.get(0) : hubs.get(1);
      Mishap mishap = random.nextInt(3) == 0 ? pick(List.of(Mishap.values())) : Mishap.NONE;
      met.add(mishap);
      switch (mishap) {
        case REPEATED -> network.call(pick(hubs).url(), link, letter);
        case OVERTAKEN ->
            delayed.add(() -> answers.add(network.call(pick(hubs).url(), link, letter)));
        case HUB_DIES -> dieAmidATransaction(hub);
        default -> {}
      }
      ExchangeError.HUB_AWAY.when(mishap == Mishap.LETTER_LOST || mishap == Mishap.OVERTAKEN);
      answers.add(network.call(address, link, letter));
      ExchangeError.HUB_AWAY.when(mishap == Mishap.ANSWER_LOST);
      if (mishap == Mishap.DEVICE_DIES) {
        dieAmidATransaction(device);
      }
      return mishap == Mishap.OLD_ANSWER ? pick(answers) : answers.get(answers.size() - 1);
    };
  }

  /**
   * It fails at one of its next few readings of the clock, and at all later ones until it is
   * started again.
   */
  private void dieAmidATransaction(Board board) {
    var readings = new AtomicInteger(random.nextInt(3));
    dead.add(board);
    board.onReadingClock = () -> RecordsError.STORE_FAILED.when(readings.getAndDecrement() <= 0);
  }

  private String record(Board board) {
    Store store = board.store;
    return Json.compact(
        List.of(
            store.patients().get(id).withoutNotes(),
            board.wristJson(id),
            store.patients().practice(id).orElseThrow(),
            store.parts().disputes(id),
            sessions.stream()
                .map(
                    session ->
                        List.of(store.sessions().get(session), store.sessions().attempts(session)))
                .toList()));
  }

  private <T> T pick(List<T> among) {
    return among.get(random.nextInt(among.size()));
  }
}
