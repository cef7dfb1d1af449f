package carpus.records.report;

import carpus.controller.decoder.Model;
import carpus.controller.json.Json;
import carpus.records.store.Audit;
import carpus.records.store.ClinicalScores;
import carpus.records.store.EarlierModels;
import carpus.records.store.Patients;
import carpus.records.store.Store;
import carpus.therapy.calibration.Verdict;
import carpus.therapy.patient.Enrolment;
import carpus.therapy.patient.Patient;
import carpus.therapy.patient.Placement;
import carpus.therapy.patient.PracticeTerms;
import carpus.therapy.patient.SessionEntry;
import carpus.therapy.patient.WristProfile;
import carpus.therapy.prescription.WrittenPrescription;
import carpus.therapy.setup.Assessment;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** Everything that is held on one patient, as a zip file. */
public final class PatientExport {
  private record Whole(
      String format,
      int version,
      String id,
      Patient patient,
      List<ClinicalScores.Numbered> scores,
      @Nullable Wrist wrist,
      List<Wrist> otherWrists,
      @Nullable PracticeTerms practice,
      List<SessionEntry> sessions,
      List<Audit.Line> audit,
      @Nullable Enrolment enrolment) {}

  private record Wrist(
      boolean simulated,
      Placement placement,
      Assessment assessment,
      @Nullable Model model,
      @Nullable WrittenPrescription prescription,
      Verdict.@Nullable Recommendation calibrated) {
    static Wrist of(WristProfile wrist) {
      return new Wrist(
          wrist.simulated(),
          wrist.placement(),
          wrist.assessment(),
          wrist.model(),
          wrist.prescription() == null ? null : wrist.prescription().inFull(),
          wrist.calibrated());
    }
  }

  private PatientExport() {}

  public static void write(Store store, String id, OutputStream out) throws IOException {
    Patients patients = store.patients();
    List<SessionEntry> sessions = store.sessions().of(id);
    var whole =
        new Whole(
            "carpus-patient",
            2,
            id,
            patients.get(id),
            store.scores().of(id),
            patients.wrist(id).map(Wrist::of).orElse(null),
            patients.wrists(id).stream().skip(1).map(Wrist::of).toList(),
            patients.practice(id).orElse(null),
            sessions,
            store.audit().of(id),
            patients.enrolment(id).orElse(null));
    // Not closed on failure: that would make a part of the export look like a whole one.
    var zip = new ZipOutputStream(out);
    zip.setLevel(Deflater.BEST_SPEED);
    zip.putNextEntry(new ZipEntry("patient.json"));
    zip.write(Json.write(whole).getBytes(StandardCharsets.UTF_8));
    zip.putNextEntry(new ZipEntry("sessions.csv"));
    Spreadsheets.sessions(store, id, zip);
    zip.putNextEntry(new ZipEntry("movements.csv"));
    Spreadsheets.movements(store, sessions, zip);
    for (EarlierModels.Listed earlier : store.earlierModels().of(id)) {
      zip.putNextEntry(new ZipEntry("earlier-models/" + earlier.id() + ".json"));
      zip.write(store.earlierModels().model(id, earlier.id()).getBytes(StandardCharsets.UTF_8));
    }
    for (SessionEntry session : sessions) {
      for (Path recording : store.folder().recordings(session)) {
        zip.putNextEntry(new ZipEntry("recordings/" + recording.getFileName()));
        Files.copy(recording, zip);
      }
    }
    for (Path pass : store.folder().calibrationPasses(id)) {
      zip.putNextEntry(new ZipEntry(store.folder().recordingsOf(id).relativize(pass).toString()));
      Files.copy(pass, zip);
    }
    zip.close();
  }
}
