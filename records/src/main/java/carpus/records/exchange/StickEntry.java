package carpus.records.exchange;

import carpus.controller.json.Json;
import carpus.hal.BadInputException;
import carpus.hal.Side;
import carpus.records.store.Store;
import carpus.therapy.patient.Patient;
import carpus.therapy.refusal.RefusedException;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file on the stick, as a person would tell it from the others.
 *
 * @param own this device wrote it, so it is for another
 * @param patient absent if the file cannot be read, or holds results of someone unknown here
 */
public record StickEntry(String file, boolean plan, boolean own, @Nullable Whose patient) {
  /** Which patient, and which arm. */
  public record Whose(String name, @Nullable String reference, Side side) {
    public static Whose of(Patient patient) {
      return new Whose(patient.name(), patient.reference(), patient.side());
    }
  }

  /** Those that can be taken in come first. */
  public static List<StickEntry> on(Stick stick, Store store) {
    return stick.files().stream()
        .map(file -> of(file, stick, store))
        .sorted(
            Comparator.comparing(StickEntry::own)
                .thenComparing(entry -> entry.patient == null)
                .thenComparing(entry -> entry.patient == null ? "" : entry.patient.name()))
        .toList();
  }

  /** One that cannot be read is still listed, and trying it says what is wrong. */
  private static StickEntry of(String file, Stick stick, Store store) {
    try {
      SignedFile signed = SignedFile.read(stick.read(file));
      boolean plan = signed.kind() == SignedFile.Kind.CARPUS_PLAN;
      return new StickEntry(
          file,
          plan,
          signed.signer().equals(DeviceKey.of(store).publicKey()),
          plan
              ? Whose.of(Json.read(signed.content(), PlanContent.class).patient().toPatient())
              : store
                  .patients()
                  .find(signed.content().path("patient_id").asText())
                  .map(Whose::of)
                  .orElse(null));
    } catch (RefusedException | BadInputException unreadable) {
      return new StickEntry(file, SignedFile.Kind.CARPUS_PLAN.names(file), false, null);
    }
  }
}
