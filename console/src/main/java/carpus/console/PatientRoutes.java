package carpus.console;

import static carpus.console.Routes.Access.OWN_PATIENT;
import static carpus.console.Routes.Access.THERAPIST;
import static java.util.Objects.requireNonNullElse;

import carpus.console.api.AcceptedStep;
import carpus.console.api.AddedPatient;
import carpus.console.api.Identity;
import carpus.console.api.OwnPractice;
import carpus.console.api.PatientDetails;
import carpus.console.api.PatientForm;
import carpus.console.api.PracticeStanding;
import carpus.console.api.Reviewed;
import carpus.console.api.Revisions;
import carpus.console.api.Search;
import carpus.console.api.TermsForm;
import carpus.records.exchange.Home;
import carpus.records.store.Patients;
import carpus.records.store.Store;
import carpus.therapy.arming.Lock;
import carpus.therapy.patient.ClinicalScore;
import carpus.therapy.patient.Fields;
import carpus.therapy.patient.Patient;
import carpus.therapy.patient.PracticeTerms;
import carpus.therapy.practice.NextSteps;
import carpus.therapy.practice.Practice;
import carpus.therapy.practice.PracticeEligibility;
import com.fasterxml.jackson.core.type.TypeReference;
import java.util.List;
import java.util.function.Consumer;

/** Patients, their scores, and the terms of their self-practice. */
final class PatientRoutes {

  private final Store store;
  private final Workplace place;
  private final Home home;
  private final Readings readings;
  private final Repeats<AddedPatient> addedPatients = new Repeats<>();
  private final Repeats<ClinicalScore> addedScores = new Repeats<>();

  PatientRoutes(Store store, Workplace place, Home home, Readings readings) {
    this.store = store;
    this.place = place;
    this.home = home;
    this.readings = readings;
  }

  static Routes<PatientRoutes> routes() {
    var routes = new Routes<PatientRoutes>();
    routes.answer(
        "GET /api/patients",
        THERAPIST,
        Void.class,
        new TypeReference<List<Patients.Listed>>() {},
        (self, call) -> self.store.patients().list());
    routes.answer(
        "POST /api/patients/search",
        THERAPIST,
        Search.class,
        new TypeReference<List<Patients.Listed>>() {},
        (self, call) -> self.store.patients().search(call.body().text()));
    routes.answer(
        "POST /api/patients/namesakes",
        THERAPIST,
        Identity.class,
        new TypeReference<List<Patients.Listed>>() {},
        PatientRoutes::namesakes);
    routes.answer(
        "POST /api/patients", THERAPIST, PatientForm.class, AddedPatient.class, PatientRoutes::add);
    routes.answer(
        "GET /api/patients/{id}",
        THERAPIST,
        Void.class,
        PatientDetails.class,
        PatientRoutes::details);
    routes.run(
        "PUT /api/patients/{id}?revision", THERAPIST, PatientForm.class, PatientRoutes::edit);
    routes.run("DELETE /api/patients/{id}", THERAPIST, Void.class, PatientRoutes::erase);
    routes.run(
        "POST /api/patients/{id}/scores", THERAPIST, ClinicalScore.class, PatientRoutes::addScore);
    routes.run(
        "DELETE /api/patients/{id}/scores/{score}",
        THERAPIST,
        Void.class,
        PatientRoutes::removeScore);
    routes.answer(
        "GET /api/patients/{id}/practice",
        OWN_PATIENT,
        Void.class,
        OwnPractice.class,
        PatientRoutes::ownPractice);
    routes.run(
        "PUT /api/patients/{id}/practice?revision",
        THERAPIST,
        TermsForm.class,
        PatientRoutes::prescribePractice);
    routes.run(
        "DELETE /api/patients/{id}/practice",
        THERAPIST,
        Void.class,
        PatientRoutes::withdrawPractice);
    routes.run(
        "POST /api/patients/{id}/next-step",
        THERAPIST,
        AcceptedStep.class,
        PatientRoutes::acceptStep);
    routes.run("POST /api/patients/{id}/unlock", THERAPIST, Reviewed.class, PatientRoutes::unlock);
    routes.run(
        "POST /api/patients/{id}/models/{model}/restore",
        THERAPIST,
        Void.class,
        PatientRoutes::restoreModel);
    return routes;
  }

  private PatientDetails details(Call<Void> call) {
    String id = readings.note(call, call.path("id"));
    return PatientDetails.of(store, place.rigFor(id), id);
  }

  private Practice practice(String id) {
    return new Practice(store.records(), place.rigFor(id));
  }

  private List<Patients.Listed> namesakes(Call<Identity> call) {
    Identity asked = call.body();
    return store.patients().namesakes(asked.name(), asked.reference());
  }

  private AddedPatient add(Call<PatientForm> call) {
    Patient patient = call.body().toPatient();
    return addedPatients.once(
        call,
        () -> {
          String id = Fields.newId();
          store.patients().put(id, patient, call.who());
          return new AddedPatient(id);
        });
  }

  private void addScore(Call<ClinicalScore> call) {
    ClinicalScore score = call.body();
    score.checkPossible(store.clock());
    addedScores.once(
        call,
        () -> {
          store.scores().add(call.path("id"), score, call.who());
          return score;
        });
  }

  private void removeScore(Call<Void> call) {
    store.scores().remove(call.path("id"), call.path("score"), call.who());
  }

  private OwnPractice ownPractice(Call<Void> call) {
    String id = call.path("id");
    if (call.caller().isTherapist()) {
      readings.note(call, id);
    }
    return new OwnPractice(
        PatientForm.of(store.patients().get(id).withoutNotes()),
        PracticeStanding.of(PracticeEligibility.of(store.records(), place.rigFor(id), id)));
  }

  private void withdrawPractice(Call<Void> call) {
    whileAway(call, id -> store.patients().putPractice(id, null, call.who()));
  }

  private void restoreModel(Call<Void> call) {
    String id = call.path("id");
    place.whileAway(id, () -> store.earlierModels().restore(id, call.path("model"), call.who()));
  }

  private void acceptStep(Call<AcceptedStep> call) {
    AcceptedStep step = call.body();
    var steps = new NextSteps(store.records(), place.rigFor(call.path("id")));
    whileAway(
        call,
        id -> store.atomically(() -> steps.accept(id, step.session(), step.to(), call.who())));
  }

  private void unlock(Call<Reviewed> call) {
    String id = call.path("id");
    Reviewed looked = call.body();
    List<Lock> shown = requireNonNullElse(looked.reasons(), List.of(Lock.values()));
    place.whileAway(
        id,
        () ->
            store.atomically(() -> practice(id).unlock(id, looked.sessions(), shown, call.who())));
  }

  private void prescribePractice(Call<TermsForm> call) {
    PracticeTerms terms = call.body().toPracticeTerms();
    whileAway(
        call,
        id ->
            store.atomically(
                () -> {
                  Revisions.check(
                      call.query("revision"),
                      store.patients().practice(id).map(TermsForm::of).orElse(null),
                      TermsForm.of(terms));
                  practice(id).prescribe(id, terms, call.who());
                }));
  }

  /** For the patient in the path, who must exist. */
  private void whileAway(Call<?> call, Consumer<String> change) {
    String id = call.path("id");
    store.patients().get(id);
    place.whileAway(id, () -> change.accept(id));
  }

  /** Notes can be written during a session, but its arm cannot change under it. */
  private void edit(Call<PatientForm> call) {
    String id = call.path("id");
    Patient before = store.patients().get(id);
    Patient after = call.body().toPatient();
    Runnable save =
        () ->
            store.atomically(
                () -> {
                  Revisions.check(call.query("revision"), store.patients().get(id), after);
                  store.patients().put(id, after, call.who());
                });
    if (before.side() == after.side() && before.archived() == after.archived()) {
      save.run();
    } else {
      place.whileAway(id, save);
    }
  }

  private void erase(Call<Void> call) {
    String id = call.path("id");
    place.whileAway(
        id,
        () -> {
          // A home device is wiped for its next patient, and that must not erase this one in the
          // clinic.
          if (id.equals(home.patient())) {
            home.leave(call.who());
          }
          store.patients().erase(id, call.who());
        });
  }
}
