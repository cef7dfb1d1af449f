package carpus.records.exchange;

import static java.util.Objects.requireNonNull;

import carpus.controller.json.Json;
import carpus.hal.Formatting;
import carpus.records.store.Link;
import carpus.therapy.patient.Fields;

/**
 * The signed content of a letter's file. It says nothing of any patient.
 *
 * @param upward it goes to the hub or the clinic
 * @param forCode it is encrypted for the pairing code, as its writer knows no key of its reader yet
 */
record SealedLetter(String link, boolean upward, boolean forCode, String sealed) {
  /** A letter, and whether its writer has shown that it knows this device's keys. */
  record Opened(Letter letter, boolean knowsReader) {}

  SealedLetter {
    Fields.checkId("the link", link);
  }

  static String write(Letter letter, Link link, DeviceKey writer) {
    boolean upward = link.peer().isAbove();
    Link.Contact reader = link.contact();
    String key =
        reader == null
            ? new SealingKey(requireNonNull(link.code())).publicKey()
            : reader.keys().sealing();
    return SignedFile.write(
        SignedFile.Kind.CARPUS_LETTER,
        new SealedLetter(
            link.id(),
            upward,
            reader == null,
            SealingKey.seal(
                Json.compact(letter), key, context(link.id(), upward, writer.publicKey()))),
        writer);
  }

  static SealedLetter in(SignedFile file) {
    ExchangeError.NOT_A_CARPUS_FILE.when(file.kind() != SignedFile.Kind.CARPUS_LETTER);
    return Json.read(file.content(), SealedLetter.class);
  }

  static String fileName(Link link, boolean upward) {
    return stem(link, upward) + "." + Formatting.of(SignedFile.Kind.CARPUS_LETTER);
  }

  static String stem(Link link, boolean upward) {
    return link.id().substring(0, 8) + (upward ? "-to-clinic" : "-to-device");
  }

  /** Refuses any but the paired device's, or the first one that knows the code. */
  Opened open(String signer, Link from, SealingKey own) {
    ExchangeError.OWN_FILE.when(upward == from.peer().isAbove());
    Link.Contact known = from.contact();
    String code = from.code();
    ExchangeError.NOT_PAIRED.when(known != null && !known.keys().signing().equals(signer));
    ExchangeError.OLDER_LETTER.when(forCode && code == null);
    SealingKey key = forCode ? new SealingKey(requireNonNull(code)) : own;
    Letter letter =
        Json.read(Json.parse(key.open(sealed, context(link, upward, signer))), Letter.class);
    ExchangeError.NOT_PAIRED.when(
        !letter.keys().signing().equals(signer)
            || (known == null && !requireNonNull(code).equals(letter.code())));
    return new Opened(letter, !forCode);
  }

  /** So that nobody can pass a letter off as their own, or as another link's. */
  private static String context(String link, boolean upward, String signer) {
    return String.join(" ", link, String.valueOf(upward), signer);
  }
}
