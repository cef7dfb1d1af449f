package carpus.records;

import carpus.controller.decoder.Origin;
import carpus.controller.json.Json;
import carpus.hal.Pose;
import carpus.hal.Posture;
import carpus.hal.Side;
import carpus.hal.WristAxes;
import carpus.records.store.Store;
import carpus.therapy.outcome.Attempt;
import carpus.therapy.patient.Fields;
import carpus.therapy.patient.Patient;
import carpus.therapy.patient.PracticeTerms;
import carpus.therapy.patient.SessionEntry;
import carpus.therapy.patient.Totals;
import carpus.therapy.patient.WristProfile;
import carpus.therapy.prescription.PrescriptionJson;
import carpus.therapy.setup.Assessment;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** A simulated patient's records. In their JSON, quotes may be single. */
public final class Samples {
  public static final String THERAPIST = "Test therapist";
  public static final String IN_PAIN =
      "'answers': {'pain_before': 9}, 'lock': 'pain', 'locks': ['pain']";
  public static final String NAME = "Simulated patient Å";

  private Samples() {}

  public static ObjectNode json(String keys) {
    return Json.parse("{" + keys.replace('\'', '"') + "}");
  }

  public static Patient patient(String name, String notes) {
    return new Patient(name, "REF-4711", Side.RIGHT, null, false, notes, false, null, null);
  }

  /** One who has been measured, and may practise. */
  public static String add(Store store, String name) {
    String id = Fields.newId();
    store.patients().put(id, patient(name, "for the therapist only"), THERAPIST);
    store.patients().putWrist(id, wrist(id, ""), THERAPIST);
    store.patients().putPractice(id, terms(""), THERAPIST);
    return id;
  }

  /** With some limits replaced. */
  public static WristProfile wrist(String id, String limits) {
    var origin = new Origin(id, Side.RIGHT, Posture.PALM_DOWN, null, true, null);
    ObjectNode written =
        json(
            "'side': 'right', 'exercises': [{'exercise': 'twelve-directions', 'mode': 'passive'}]");
    written.set(
        "limits",
        json("'flexion_deg': 40, 'extension_deg': 35, 'radial_deg': 12, 'ulnar_deg': 20,"
                + " 'speed_deg_s': 45, 'torque_nm': 0.5")
            .setAll(json(limits)));
    return WristProfile.empty(origin, WristAxes.USUAL)
        .withAssessment(
            new Assessment(
                origin,
                WristAxes.USUAL,
                null,
                null,
                Pose.NEUTRAL,
                List.of(60.0, 30.0, 55.0, 20.0),
                null))
        .withPrescription(PrescriptionJson.read(written));
  }

  public static PracticeTerms terms(String changes) {
    return Json.read(
        json("'exercises': [{'exercise': 'twelve-directions', 'mode': 'passive'}],"
                + " 'daily_movements': 100, 'last_day': '2027-03-28', 'robot_allowed': true,"
                + " 'pain_limit': 6, 'contact': 'The test clinic'")
            .setAll(json(changes)),
        PracticeTerms.class);
  }

  /** Stores a practice of two movements that starts now, with some keys replaced. */
  public static SessionEntry practise(Store store, String id, String changes) {
    Attempt attempt =
        Json.read(
            json(
                "'direction': 1, 'reached': true, 'time_to_reach_s': 1.5, 'ending': 'reached',"
                    + " 'exercise': 'twelve-directions', 'mode': 'passive', 'repetition': 1,"
                    + " 'target': 'extension'"),
            Attempt.class);
    List<Attempt> attempts = List.of(attempt, attempt);
    WristProfile wrist = wrist(id, "");
    var plain =
        new SessionEntry(
            Fields.newId(),
            id,
            store.clock().millis(),
            null,
            SessionEntry.Status.COMPLETED,
            "simulated",
            true,
            null,
            wrist.assessment(),
            false,
            List.of(wrist.prescription().inFull()),
            2,
            Totals.of(attempts, 10),
            List.of(),
            SessionEntry.Answers.NONE,
            null,
            List.of(),
            null,
            null,
            null,
            null);
    SessionEntry entry = changed(plain, changes);
    store.sessions().put(entry, attempts, 0);
    return entry;
  }

  public static SessionEntry changed(SessionEntry entry, String changes) {
    return Json.read(Json.toTree(entry).setAll(json(changes)), SessionEntry.class);
  }
}
