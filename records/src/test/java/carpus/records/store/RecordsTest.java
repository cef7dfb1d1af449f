package carpus.records.store;

import static carpus.records.Samples.THERAPIST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import carpus.records.Samples;
import carpus.records.Shelf;
import carpus.therapy.clinic.Concern.Kind;
import carpus.therapy.patient.ClinicalScore;
import carpus.therapy.patient.Fields;
import carpus.therapy.patient.Patient;
import carpus.therapy.patient.SessionEntry;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("records")
class RecordsTest {
  @TempDir Path root;
  private Shelf shelf;
  private Store store;
  private String id;

  @BeforeEach
  void open() {
    shelf = new Shelf(root);
    store = shelf.open("hub");
    id = Samples.add(store, Samples.NAME);
  }

  @AfterEach
  void close() {
    shelf.close();
  }

  @Test
  void textComesBackAsItWasTypedAndTheListPutsTheNewAndTheLatestFirst() {
    Patient odd = Samples.patient("O'Test \"100%\" 환자; --", "a\0b\\ 🙂 ${x} :y ?");
    String other = Fields.newId();
    store.patients().put(other, odd, THERAPIST);
    Samples.practise(store, id, Samples.IN_PAIN);

    assertThat(shelf.open("hub").patients().get(other)).isEqualTo(odd);
    assertThat(store.patients().list())
        .extracting(
            Patients.Listed::id,
            Patients.Listed::returning,
            Patients.Listed::locked,
            Patients.Listed::lastSessionMs)
        .containsExactly(
            tuple(other, false, false, null), tuple(id, true, true, shelf.now.toEpochMilli()));
    assertThat(store.patients().search("patient a"))
        .extracting(Patients.Listed::id)
        .containsExactly(id);
  }

  @Test
  void anAccountIsFoundInAnyCaseAndTheLastOneStays() {
    store.accounts().add("zoë", "hash", THERAPIST);
    store.accounts().add("Anna", "hash", THERAPIST);

    assertThat(store.accounts().find("ZOE").orElseThrow().name()).isEqualTo("zoë");
    assertThatThrownBy(() -> store.accounts().add("ANNA", "", THERAPIST)).hasMessage("NAME_TAKEN");
    store.accounts().remove("anna", THERAPIST);
    assertThatThrownBy(() -> store.accounts().remove("zoë", THERAPIST)).hasMessage("NOT_ALLOWED");
    assertThat(store.accounts().names()).containsExactly("zoë");
  }

  @Test
  void aLockThatWasLiftedStaysSoUntilItsSessionGainsAnotherReason() {
    SessionEntry running = Samples.practise(store, id, Samples.IN_PAIN + ", 'status': 'running'");
    store.sessions().review(id, List.of(running.id()), THERAPIST);

    assertThat(store.sessions().markInterrupted()).isEqualTo(1);
    assertThat(store.sessions().get(running.id()).status())
        .isEqualTo(SessionEntry.Status.INTERRUPTED);
    assertThat(store.sessions().locking(id)).isEmpty();
    store.sessions().put(Samples.changed(running, "'locks': ['pain', 'skin']"), List.of(), 0);
    assertThat(store.sessions().locking(id)).hasSize(1);
    assertThat(store.sessions().attempts(running.id())).hasSize(2);
  }

  @Test
  void workThatFailsLeavesNothingAndTwoProgramsNeverUndoEachOthers() {
    assertThatThrownBy(
            () ->
                store.atomically(
                    () -> {
                      Samples.add(store, "Never stored");
                      store.patients().get("nobody");
                    }))
        .hasMessage("NOT_FOUND");
    assertThat(store.patients().ids()).containsExactly(id);

    Stream.of(store, shelf.open("hub"))
        .map(
            each ->
                CompletableFuture.runAsync(
                    () ->
                        IntStream.range(0, 25)
                            .forEach(
                                i ->
                                    each.atomically(
                                        () ->
                                            each.set(
                                                "count", each.setting("count").orElse("") + "x"))),
                    work -> new Thread(work).start()))
        .toList()
        .forEach(CompletableFuture::join);
    assertThat(store.setting("count").orElseThrow()).hasSize(50);
  }

  @Test
  void erasingLeavesNoRowOfThePatient() {
    Samples.practise(store, id, Samples.IN_PAIN);
    store.scores().add(id, new ClinicalScore("2027-03-01", "Grip", "4"), THERAPIST);
    assertThat(store.concerns().list().total()).isEqualTo(1);

    store.patients().erase(id, THERAPIST);

    assertThat(
            Integrity.tables(Schema.VERSION).stream()
                .map(Integrity.Table::name)
                .filter(table -> store.database().count("SELECT count(*) FROM " + table) > 0))
        .containsExactly("audit");
    assertThat(store.audit().ofDevice())
        .extracting(Audit.Line::deed)
        .containsExactly(AuditAction.PATIENT_ERASED);
  }

  @Test
  void theAttentionListFollowsTheRecordsAndTheCalendar() {
    Samples.practise(store, id, "'answers': {'pain_before': 1, 'pain_after': 4}");
    String locked = Samples.add(store, "Simulated patient B");
    Samples.practise(store, locked, Samples.IN_PAIN);
    assertThat(kinds()).containsExactly(Kind.LOCKED, Kind.RISING_PAIN);

    List<Concerns.Listed> listed = store.concerns().list().first();
    assertThatThrownBy(() -> store.concerns().dismiss(locked, listed.get(0).mark(), THERAPIST))
        .hasMessage("NOT_ALLOWED");
    store.concerns().dismiss(id, listed.get(1).mark(), THERAPIST);
    store.patients().putPractice(id, Samples.terms("'pain_limit': 5"), THERAPIST);
    assertThat(kinds()).containsExactly(Kind.LOCKED);

    shelf.pass(Duration.ofDays(4));
    assertThat(kinds()).containsExactly(Kind.LOCKED, Kind.MISSED_DAYS);
    shelf.pass(Duration.ofDays(18));
    assertThat(kinds())
        .containsExactly(Kind.LOCKED, Kind.MISSED_DAYS, Kind.PLAN_ENDING, Kind.PLAN_ENDING);
  }

  private List<Kind> kinds() {
    return store.concerns().list().first().stream().map(listed -> listed.concern().kind()).toList();
  }
}
