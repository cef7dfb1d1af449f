package carpus.records.report;

import static java.util.Objects.requireNonNullElse;

import carpus.controller.json.Json;
import carpus.hal.Formatting;
import carpus.records.store.ClinicalScores;
import carpus.records.store.Link;
import carpus.records.store.Store;
import carpus.therapy.outcome.Attempt;
import carpus.therapy.patient.ClinicalScore;
import carpus.therapy.patient.Enrolment;
import carpus.therapy.patient.Patient;
import carpus.therapy.patient.PracticeTerms;
import carpus.therapy.patient.Scale;
import carpus.therapy.patient.SessionEntry;
import carpus.therapy.progress.Conditions;
import carpus.therapy.setup.Assessment;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One patient's rows of the study export. A row may hold more than its {@link StudyTable} takes of
 * it.
 */
final class StudyRows {
  /** It bounds what a session with a wrong date can do to the table of weeks. */
  private static final int MOST_EMPTY_WEEKS = 520;

  private final Store store;
  private final String id;
  private final String pseudonym;
  private final Patient patient;
  private final BiConsumer<String, ObjectNode> out;
  private final List<SessionEntry> sessions;
  private final List<ClinicalScore> scores;
  private final Optional<Enrolment> enrolment;
  private final Optional<LocalDate> firstDay;

  /** {@code out} is given each row, with its table's name. */
  StudyRows(Store store, String id, Patient patient, BiConsumer<String, ObjectNode> out) {
    this.store = store;
    this.id = id;
    this.patient = patient;
    this.out = out;
    pseudonym = StudyExport.pseudonym(id);
    sessions = store.sessions().of(id);
    scores =
        store.scores().of(id).stream()
            .map(ClinicalScores.Numbered::score)
            .sorted(Comparator.comparing(ClinicalScore::day).thenComparing(ClinicalScore::scale))
            .toList();
    enrolment = store.patients().enrolment(id);
    firstDay =
        enrolment
            .map(given -> LocalDate.parse(given.day()))
            .or(() -> sessions.stream().findFirst().map(this::dayOf))
            .or(() -> scores.stream().findFirst().map(score -> LocalDate.parse(score.day())));
  }

  void write() {
    Optional<PracticeTerms> terms = store.patients().practice(id);
    out.accept(
        "patients",
        own(Json.toTree(patient))
            .put("enrolled", enrolment.isPresent())
            .put("sessions", sessions.size())
            .put("daily_movements", terms.map(PracticeTerms::dailyMovements).orElse(null)));
    Map<String, List<Attempt>> attempts = store.sessions().allAttempts(id);
    for (int i = 0; i < sessions.size(); i++) {
      write(sessions.get(i), i + 1, attempts.getOrDefault(sessions.get(i).id(), List.of()));
    }
    scores.forEach(this::write);
    writeWeeks(terms);
  }

  private void write(SessionEntry session, int number, List<Attempt> attempts) {
    ObjectNode keys =
        on(dayOf(session), Json.toTree(Map.of("session", number)))
            .put("setting", session.isPractice() ? "practice" : "clinic")
            .put("simulated", session.simulated())
            .put("axes", Formatting.of(session.assessment().axes()));
    BiConsumer<String, Object> add =
        (table, row) ->
            out.accept(
                table, (row instanceof ObjectNode tree ? tree : Json.toTree(row)).setAll(keys));
    add.accept(
        "sessions",
        Json.toTree(session)
            .put("tried", session.totals().tried())
            .put(
                "locks",
                session.reasons().stream().map(Formatting::of).collect(Collectors.joining(" ")))
            .put(
                "adverse_event",
                !requireNonNullElse(session.answers().adverseEvent(), "").isBlank()));
    List<Conditions> runs = attempts.isEmpty() ? List.of() : Conditions.during(session);
    for (int i = 0; i < attempts.size(); i++) {
      Optional<Conditions> inForce = Conditions.at(i, runs);
      add.accept(
          "movements",
          Json.toTree(attempts.get(i))
              .put("movement", i + 1)
              .put("limit_speed_deg_s", inForce.map(Conditions::speedDegS).orElse(null))
              .put(
                  "limit_torque_nm",
                  inForce.map(run -> run.prescription().limits().torqueNm()).orElse(null)));
    }
    if (session.rangeMeasured()) {
      range(session.assessment(), "passive", session.assessment().passiveDeg())
          .forEach(row -> add.accept("range", row));
      range(session.assessment(), "active", session.assessment().activeDeg())
          .forEach(row -> add.accept("range", row));
    }
    Optional.ofNullable(session.course())
        .ifPresent(course -> course.tone().forEach(tone -> add.accept("tone", tone)));
    Optional.ofNullable(session.answers().painBefore())
        .ifPresent(pain -> add.accept("pain", Map.of("when", "before", "pain", pain)));
    Optional.ofNullable(session.answers().painAfter())
        .ifPresent(pain -> add.accept("pain", Map.of("when", "after", "pain", pain)));
    session.events().forEach(event -> add.accept("faults", event));
    Optional.ofNullable(session.calibration())
        .ifPresent(quality -> add.accept("calibration", quality));
  }

  private static Stream<Map<String, Object>> range(
      Assessment assessment, String kind, @Nullable List<Double> anglesDeg) {
    return anglesDeg == null
        ? Stream.empty()
        : IntStream.range(0, anglesDeg.size())
            .mapToObj(
                i ->
                    Map.of(
                        "kind",
                        kind,
                        "direction",
                        assessment.directionsOf(anglesDeg).get(i),
                        "angle_deg",
                        anglesDeg.get(i)));
  }

  /** A scale of the therapist's own is free text, and so are its values. */
  private void write(ClinicalScore score) {
    Optional<Scale> scale = Scale.titled(score.scale());
    out.accept(
        "scores",
        on(
                LocalDate.parse(score.day()),
                Json.toTree(Map.of("scale", scale.map(Formatting::of).orElse("other"))))
            .put(
                "value",
                scale.filter(known -> known.grades().contains(score.value())).isPresent()
                    ? score.value()
                    : null));
  }

  /** A week with no session is a zero only up to where there is news of the patient. */
  private void writeWeeks(Optional<PracticeTerms> terms) {
    Map<Long, List<SessionEntry>> weeks = new TreeMap<>();
    sessions.forEach(
        session ->
            weeks.computeIfAbsent(weekOf(dayOf(session)), week -> new ArrayList<>()).add(session));
    Stream.concat(sessions.stream().map(this::dayOf), terms.flatMap(this::lastKnownDay).stream())
        .max(Comparator.naturalOrder())
        .filter(last -> firstDay.isPresent())
        .ifPresent(
            last ->
                LongStream.rangeClosed(0, Math.min(MOST_EMPTY_WEEKS, weekOf(last)))
                    .forEach(week -> weeks.putIfAbsent(week, List.of())));
    weeks.forEach(
        (week, held) -> {
          List<SessionEntry> practice =
              held.stream()
                  .filter(session -> session.isPractice() && session.totals().movements() > 0)
                  .toList();
          out.accept(
              "adherence",
              own(Json.toTree(Map.of("week", week)))
                  .put(
                      "clinic_sessions",
                      held.stream().filter(session -> !session.isPractice()).count())
                  .put("practice_days", practice.stream().map(this::dayOf).distinct().count())
                  .put(
                      "practice_movements",
                      practice.stream().mapToLong(session -> session.totals().movements()).sum())
                  .put(
                      "practice_s",
                      practice.stream()
                          .mapToDouble(session -> session.totals().exerciseS())
                          .sum()));
        });
  }

  private Optional<LocalDate> lastKnownDay(PracticeTerms terms) {
    return store.links().holding(id).stream()
        .filter(link -> link.peer() == Link.Peer.HOME)
        .map(Link::contact)
        .filter(Objects::nonNull)
        .map(
            contact ->
                Collections.min(
                    List.of(dayOf(contact.heardMs()), LocalDate.parse(terms.lastDay()))))
        .findFirst();
  }

  private ObjectNode own(ObjectNode row) {
    return row.put("patient", pseudonym).put("arm", enrolment.map(Enrolment::arm).orElse(null));
  }

  private ObjectNode on(LocalDate day, ObjectNode row) {
    return own(row)
        .put("day", daysTo(day))
        .put("visit", enrolment.flatMap(given -> given.labelOn(day)).orElse(null));
  }

  private long daysTo(LocalDate day) {
    return ChronoUnit.DAYS.between(firstDay.orElseThrow(), day);
  }

  private long weekOf(LocalDate day) {
    return Math.floorDiv(daysTo(day), 7);
  }

  private LocalDate dayOf(SessionEntry session) {
    return dayOf(session.startedMs());
  }

  private LocalDate dayOf(long timeMs) {
    return LocalDate.ofInstant(Instant.ofEpochMilli(timeMs), store.clock().getZone());
  }
}
