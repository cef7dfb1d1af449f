package carpus.app.console;

import static carpus.app.console.Routes.Access.OWN_PATIENT;
import static carpus.app.console.Routes.Access.THERAPIST;

import carpus.app.home.Exchange;
import carpus.app.messages.Refusal;
import carpus.app.picture.RangeShapes;
import carpus.app.store.ClinicalScore;
import carpus.app.store.Fields;
import carpus.app.store.Patient;
import carpus.app.store.Patients;
import carpus.app.store.PracticeTerms;
import carpus.app.store.SessionEntry;
import carpus.app.store.Store;
import carpus.app.store.WristProfile;
import carpus.app.visit.Desk;
import carpus.app.visit.Prescriptions;
import carpus.app.visit.Standing;
import carpus.controller.json.Checks;
import carpus.therapy.prescription.Mode;
import carpus.therapy.prescription.Prescription;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Patients, their scores, and the terms of their self-practice. */
final class PatientRoutes {
  /** {@code returning}: they have a prescription for this arm on this kind of rig. */
  private record Details(
      String id,
      Patient patient,
      boolean returning,
      @Nullable ObjectNode prescription,
      @Nullable RangeShapes shapes,
      Standing practice,
      List<String> lockingSessions,
      List<Patients.NumberedScore> scores) {}

  private record Practice(Patient patient, Standing standing) {}

  private record Reviewed(List<String> sessions) {}

  private final Store store;
  private final Desk desk;
  private final Exchange exchange;

  PatientRoutes(Store store, Desk desk, Exchange exchange) {
    this.store = store;
    this.desk = desk;
    this.exchange = exchange;
  }

  void addTo(Routes routes) {
    Patients patients = store.patients();
    routes.answer("GET /api/patients", THERAPIST, call -> patients.list());
    routes.answer(
        "POST /api/patients",
        THERAPIST,
        call -> {
          String id = Fields.newId();
          patients.put(id, call.body(Patient.class), call.who());
          return Map.of("id", id);
        });
    routes.answer("GET /api/patients/{id}", THERAPIST, call -> details(call.path("id")));
    routes.run("PUT /api/patients/{id}", THERAPIST, this::edit);
    routes.run("DELETE /api/patients/{id}", THERAPIST, this::erase);
    routes.run(
        "POST /api/patients/{id}/scores",
        THERAPIST,
        call -> patients.addScore(call.path("id"), call.body(ClinicalScore.class), call.who()));
    routes.run(
        "DELETE /api/patients/{id}/scores/{score}",
        THERAPIST,
        call -> patients.removeScore(call.path("id"), call.path("score"), call.who()));
    routes.answer(
        "GET /api/patients/{id}/practice",
        OWN_PATIENT,
        call ->
            new Practice(
                patients.get(call.path("id")).withoutNotes(),
                Standing.of(store, desk.rig(), call.path("id"))));
    routes.run(
        "PUT /api/patients/{id}/practice",
        THERAPIST,
        call -> prescribePractice(call, call.body(PracticeTerms.class)));
    routes.run(
        "DELETE /api/patients/{id}/practice", THERAPIST, call -> prescribePractice(call, null));
    routes.run(
        "POST /api/patients/{id}/unlock",
        THERAPIST,
        call -> {
          List<String> looked = call.body(Reviewed.class).sessions();
          desk.whileAway(
              call.path("id"), () -> store.sessions().review(call.path("id"), looked, call.who()));
        });
  }

  private Details details(String id) {
    Patient patient = store.patients().get(id);
    Optional<WristProfile> wrist = store.patients().wrist(id);
    return new Details(
        id,
        patient,
        wrist
            .filter(profile -> profile.prescription() != null && desk.rig().suits(profile, patient))
            .isPresent(),
        wrist.map(WristProfile::prescription).orElse(null),
        wrist.map(WristProfile::shapes).orElse(null),
        Standing.of(store, desk.rig(), id),
        store.sessions().locking(id).stream().map(SessionEntry::id).toList(),
        store.patients().scores(id));
  }

  /** Notes can be written during a session, but its arm cannot change under it. */
  private void edit(Call call) {
    String id = call.path("id");
    Patient before = store.patients().get(id);
    Patient after = call.body(Patient.class);
    Runnable save = () -> store.patients().put(id, after, call.who());
    if (before.side() == after.side() && before.archived() == after.archived()) {
      save.run();
    } else {
      desk.whileAway(id, save);
    }
  }

  private void erase(Call call) {
    String id = call.path("id");
    desk.whileAway(id, () -> store.patients().erase(id, call.who()));
    if (id.equals(exchange.homePatient())) {
      exchange.leaveHome();
    }
  }

  private void prescribePractice(Call call, @Nullable PracticeTerms terms) {
    String id = call.path("id");
    store.patients().get(id);
    desk.whileAway(
        id,
        () -> {
          if (terms != null) {
            WristProfile wrist =
                store.patients().wrist(id).orElseThrow(Refusal.NEEDS_FIRST_SESSION::exception);
            Prescription prescription =
                Prescription.fromJson(Prescriptions.forPractice(wrist, terms, desk.rig()));
            Refusal.NEEDS_CALIBRATION.when(
                prescription.uses(Mode::needsEmg) && wrist.model() == null);
            Checks.require(
                !terms.hasExpired(store.clock()), "last_day has passed. Choose a later day.");
          }
          store.patients().putPractice(id, terms, call.who());
        });
  }
}
