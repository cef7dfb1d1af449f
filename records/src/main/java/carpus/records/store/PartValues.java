package carpus.records.store;

import static java.util.Objects.requireNonNullElse;

import carpus.controller.json.Json;
import carpus.hal.BadInputException;
import carpus.hal.Checks;
import carpus.therapy.clinic.Stricter;
import carpus.therapy.patient.ClinicalScore;
import carpus.therapy.patient.Enrolment;
import carpus.therapy.patient.Patient;
import carpus.therapy.patient.PracticeTerms;
import carpus.therapy.patient.WristProfile;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What each kind of part means: where its value is stored, and which of two values stands. */
record PartValues(Store store) {
  /** What a home device is not told of who the patient is. */
  record Notes(@Nullable String reference, @Nullable String notes) {
    static final Notes NONE = new Notes(null, null);

    static Notes of(Patient patient) {
      return new Notes(patient.reference(), patient.notes());
    }

    Patient addedTo(Patient patient) {
      return new Patient(
          patient.name(),
          reference,
          patient.side(),
          patient.neglect(),
          patient.needsHelper(),
          notes,
          patient.archived(),
          patient.simulates(),
          patient.language());
    }
  }

  /** As it would be read back, so that equal values are equal trees. */
  static @Nullable ObjectNode tree(@Nullable Object value) {
    return value == null ? null : Json.parse(Json.compact(value));
  }

  /** Of edits made apart, oldest first. A withdrawal or a removal is stricter than any value. */
  static @Nullable ObjectNode standing(Item part, List<Versions.Edit> edits) {
    ObjectNode standing = edits.get(0).value();
    for (Versions.Edit edit : edits) {
      ObjectNode later = edit.value();
      if (standing == null || later == null) {
        return null;
      }
      standing = standing.equals(later) ? later : tree(stricter(part, standing, later));
    }
    return standing;
  }

  /** Each part that the patient has. */
  Map<Item, @Nullable Object> all(String id) {
    Patients patients = store.patients();
    Patient patient = patients.get(id);
    Map<Item, @Nullable Object> values = new LinkedHashMap<>();
    values.put(Item.DETAILS, patient.withoutNotes());
    Optional.of(Notes.of(patient))
        .filter(notes -> !notes.equals(Notes.NONE))
        .ifPresent(notes -> values.put(Item.NOTES, notes));
    patients.wrists(id).forEach(wrist -> values.put(Item.wrist(wrist.axes()), WristRow.of(wrist)));
    Optional<PracticeTerms> terms = patients.practice(id);
    // A device that was given a plan file must also hear that there are no terms now.
    if (terms.isPresent() || patients.homeSerial(id) != 0) {
      values.put(Item.TERMS, terms.orElse(null));
    }
    patients.enrolment(id).ifPresent(enrolment -> values.put(Item.ENROLMENT, enrolment));
    store
        .scores()
        .byUid(id)
        .forEach((uid, score) -> values.put(new Item(Item.Kind.SCORE, uid), score));
    return values;
  }

  /** Refuses a value that does not belong there, before anything is written. */
  void put(String id, Item part, @Nullable ObjectNode value, String who) {
    var patients = new Patients(store, Edits.UNTOLD);
    switch (part.kind()) {
      case DETAILS ->
          patients.put(
              id,
              patients
                  .find(id)
                  .map(Notes::of)
                  .orElse(Notes.NONE)
                  .addedTo(required(value, Patient.class)),
              who);
      case NOTES -> patients.put(id, required(value, Notes.class).addedTo(patients.get(id)), who);
      case TERMS ->
          patients.putPractice(
              id, value == null ? null : Json.read(value, PracticeTerms.class), who);
      case ENROLMENT ->
          patients.putEnrolment(id, value == null ? null : Json.read(value, Enrolment.class), who);
      case SCORE ->
          new ClinicalScores(store, Edits.UNTOLD)
              .put(
                  id,
                  part.key(),
                  value == null ? null : Json.read(value, ClinicalScore.class),
                  who);
      case WRIST -> patients.putWrist(id, wrist(part, value), who);
      case SESSION, ERASURE -> throw new BadInputException("that item cannot be edited.");
    }
  }

  static WristProfile wrist(Item part, @Nullable ObjectNode value) {
    WristProfile wrist = required(value, WristRow.class).profile();
    Checks.require(
        part.equals(Item.wrist(wrist.axes()))
            && wrist.origin().side() != null
            && wrist.origin().posture() != null,
        "a range does not say which wrist it is of.");
    return wrist;
  }

  /**
   * What a therapist compares. A model's weights would tell them nothing, so it has only a mark.
   */
  static @Nullable ObjectNode shown(Item part, @Nullable ObjectNode value) {
    if (value == null || part.kind() != Item.Kind.WRIST) {
      return value;
    }
    WristRow wrist = Json.read(value, WristRow.class);
    ObjectNode shown = Json.toTree(requireNonNullElse(wrist.prescription(), Map.of()));
    shown.put("measurements", markOf(wrist.assessment(), wrist.placement()));
    return shown.put("model", markOf(wrist.model()));
  }

  private static String markOf(@Nullable Object... values) {
    return Integer.toHexString(Json.compact(values).hashCode());
  }

  private static Object stricter(Item part, ObjectNode earlier, ObjectNode later) {
    return switch (part.kind()) {
      case DETAILS ->
          Stricter.of(Json.read(earlier, Patient.class), Json.read(later, Patient.class));
      case TERMS ->
          Stricter.of(
              Json.read(earlier, PracticeTerms.class), Json.read(later, PracticeTerms.class));
      case WRIST ->
          WristRow.of(
              Stricter.of(
                  Json.read(earlier, WristRow.class).profile(),
                  Json.read(later, WristRow.class).profile()));
      default -> later;
    };
  }

  static <T> T required(@Nullable ObjectNode value, Class<T> type) {
    if (value == null) {
      throw new BadInputException("an item has no content.");
    }
    return Json.read(value, type);
  }
}
