package carpus.records.store;

import carpus.hal.Checks;
import carpus.hal.Formatting;
import carpus.hal.WristAxes;
import carpus.therapy.patient.Fields;

/**
 * What is sent as one piece, and acknowledged as one: a part of a patient's record, a session, or
 * an erasure.
 *
 * @param key a session's or a score's id, or a wrist's axes; empty for the other kinds
 */
public record Item(Kind kind, String key) {
  public static final Item ERASURE = new Item(Kind.ERASURE, "");
  static final Item DETAILS = new Item(Kind.DETAILS, "");
  static final Item NOTES = new Item(Kind.NOTES, "");
  static final Item TERMS = new Item(Kind.TERMS, "");
  static final Item ENROLMENT = new Item(Kind.ENROLMENT, "");

  /** All but the first two are parts, which can be edited on any device. */
  public enum Kind {
    ERASURE,
    SESSION,
    DETAILS,
    NOTES,
    TERMS,
    ENROLMENT,
    WRIST,
    SCORE;

    /** The rest is for the therapist's eyes alone. */
    boolean goesHome() {
      return this != NOTES && this != ENROLMENT && this != SCORE;
    }
  }

  public Item {
    switch (kind) {
      case SESSION, SCORE -> Fields.checkId("key", key);
      case WRIST -> Formatting.choose(WristAxes.class, key);
      default -> Checks.require(key.isEmpty(), "key is given for an item that has none.");
    }
  }

  static Item wrist(WristAxes axes) {
    return new Item(Kind.WRIST, Formatting.of(axes));
  }

  static Item named(String name) {
    String[] words = name.split("/", -1);
    return new Item(Formatting.choose(Kind.class, words[0]), words[1]);
  }

  /** As the tables have it. */
  String name() {
    return Formatting.of(kind) + "/" + key;
  }
}
