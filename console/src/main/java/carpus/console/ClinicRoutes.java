package carpus.console;

import static carpus.console.Routes.Access.THERAPIST;

import carpus.console.api.AttentionList;
import carpus.console.api.ChosenEdit;
import carpus.console.api.Revisions;
import carpus.console.messages.ConsoleError;
import carpus.records.report.StudyExport;
import carpus.records.store.AuditAction;
import carpus.records.store.Store;
import carpus.therapy.patient.Enrolment;
import org.jspecify.annotations.Nullable;

/** What concerns the whole clinic: who needs attention, edits made apart, and a study. */
record ClinicRoutes(Store store, Workplace place) {
  static Routes<ClinicRoutes> routes() {
    var routes = new Routes<ClinicRoutes>();
    routes.answer(
        "GET /api/attention?polled",
        THERAPIST,
        Void.class,
        AttentionList.class,
        (self, call) -> AttentionList.of(self.store));
    routes.run(
        "DELETE /api/patients/{id}/concerns/{mark}",
        THERAPIST,
        Void.class,
        (self, call) ->
            self.store.concerns().dismiss(call.path("id"), call.path("mark"), call.who()));
    routes.run("POST /api/patients/{id}/choice", THERAPIST, ChosenEdit.class, ClinicRoutes::choose);
    routes.run(
        "PUT /api/patients/{id}/enrolment?revision",
        THERAPIST,
        Enrolment.class,
        (self, call) -> self.enrol(call, call.body()));
    routes.run(
        "DELETE /api/patients/{id}/enrolment?revision",
        THERAPIST,
        Void.class,
        (self, call) -> self.enrol(call, null));
    routes.download("GET /api/study.zip", THERAPIST, ClinicRoutes::export);
    return routes;
  }

  private void choose(Call<ChosenEdit> call) {
    String id = call.path("id");
    ChosenEdit chosen = call.body();
    place.whileAway(
        id,
        () ->
            ConsoleError.EDITED_MEANWHILE.when(
                !store
                    .parts()
                    .choose(id, chosen.part(), chosen.mark(), chosen.rival(), call.who())));
  }

  private void enrol(Call<?> call, @Nullable Enrolment enrolment) {
    String id = call.path("id");
    store.atomically(
        () -> {
          Revisions.check(
              call.query("revision"), store.patients().enrolment(id).orElse(null), enrolment);
          store.patients().putEnrolment(id, enrolment, call.who());
        });
  }

  private void export(Call<Void> call) {
    store.audit().note(call.who(), null, AuditAction.STUDY_EXPORTED);
    place.perform(
        () ->
            call.download(
                "carpus-study.zip", "application/zip", out -> StudyExport.write(store, out)));
  }
}
