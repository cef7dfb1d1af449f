package carpus.console;

import static carpus.console.Routes.Access.THERAPIST;
import static java.util.Objects.requireNonNullElse;

import carpus.console.api.Playback;
import carpus.console.api.SessionReport;
import carpus.hal.Checks;
import carpus.records.report.PatientExport;
import carpus.records.report.Spreadsheets;
import carpus.records.store.Audit;
import carpus.records.store.AuditAction;
import carpus.records.store.Store;
import carpus.therapy.patient.SessionEntry;
import carpus.therapy.progress.PatientProgress;
import com.fasterxml.jackson.core.type.TypeReference;
import java.util.List;

/** Reports, progress, playback and exports. */
record ReportRoutes(Store store, Workplace place, Readings readings) {
  private static final String CSV = "text/csv; charset=utf-8";

  static Routes<ReportRoutes> routes() {
    var routes = new Routes<ReportRoutes>();
    routes.answer(
        "GET /api/patients/{id}/progress?wrist",
        THERAPIST,
        Void.class,
        PatientProgress.class,
        ReportRoutes::progress);
    routes.answer(
        "GET /api/patients/{id}/audit?readings",
        THERAPIST,
        Void.class,
        new TypeReference<List<Audit.Line>>() {},
        ReportRoutes::audit);
    routes.download("GET /api/patients/{id}/sessions.csv", THERAPIST, ReportRoutes::sessions);
    routes.download("GET /api/patients/{id}/export.zip", THERAPIST, ReportRoutes::export);
    routes.answer(
        "GET /api/sessions/{id}",
        THERAPIST,
        Void.class,
        SessionReport.class,
        (self, call) -> SessionReport.of(self.store, self.session(call).id()));
    routes.answer(
        "GET /api/sessions/{id}/playback",
        THERAPIST,
        Void.class,
        Playback.class,
        ReportRoutes::playback);
    routes.download("GET /api/sessions/{id}/movements.csv", THERAPIST, ReportRoutes::movements);
    return routes;
  }

  /**
   * Readings are left out unless they are asked for, since programs take each line for a change.
   */
  private List<Audit.Line> audit(Call<Void> call) {
    return store.audit().of(patient(call)).stream()
        .filter(line -> line.deed() != AuditAction.PATIENT_READ || call.query("readings") != null)
        .toList();
  }

  private PatientProgress progress(Call<Void> call) {
    String wrist = requireNonNullElse(call.query("wrist"), "0");
    Checks.require(wrist.matches("[0-9]{1,3}"), "wrist is not a number. Give an index of wrists.");
    return PatientProgress.of(
        store.sessions().of(patient(call)), Integer.parseInt(wrist), store.clock().getZone());
  }

  private void sessions(Call<Void> call) {
    String id = patient(call);
    download(call, name("sessions", id, "csv"), CSV, out -> Spreadsheets.sessions(store, id, out));
  }

  private void export(Call<Void> call) {
    String id = patient(call);
    store.audit().note(call.who(), id, AuditAction.PATIENT_EXPORTED);
    download(
        call,
        name("patient", id, "zip"),
        "application/zip",
        out -> PatientExport.write(store, id, out));
  }

  private Playback playback(Call<Void> call) {
    String id = session(call).id();
    return place.heavy(() -> Playback.of(store, id));
  }

  private void movements(Call<Void> call) {
    SessionEntry session = session(call);
    download(
        call,
        name("movements", session.id(), "csv"),
        CSV,
        out -> Spreadsheets.movements(store, List.of(session), out));
  }

  private void download(Call<?> call, String name, String type, Call.Content content) {
    place.perform(() -> call.download(name, type, content));
  }

  private String patient(Call<?> call) {
    return readings.note(call, call.path("id"));
  }

  private SessionEntry session(Call<?> call) {
    SessionEntry session = store.sessions().get(call.path("id"));
    readings.note(call, session.patient());
    return session;
  }

  private static String name(String content, String id, String extension) {
    return "carpus-" + content + "-" + id.substring(0, 8) + "." + extension;
  }
}
