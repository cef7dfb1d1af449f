package carpus.records.exchange;

import carpus.hal.Checks;
import carpus.records.store.Names;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * Sixteen characters that a therapist carries from one device to another. Their 80 bits cannot be
 * guessed, even with a lost stick to try them on.
 */
record PairingCode(String text) {
  /** Crockford's, which has no letters that look like digits. */
  private static final String ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

  private static final int LENGTH = 16;
  private static final SecureRandom RANDOM = new SecureRandom();

  static PairingCode random() {
    return typed(
        RANDOM
            .ints(LENGTH, 0, ALPHABET.length())
            .mapToObj(at -> ALPHABET.substring(at, at + 1))
            .collect(Collectors.joining()));
  }

  /** Case, spaces and dashes do not count. */
  static PairingCode typed(String typed) {
    String plain =
        Names.fold(typed)
            .toUpperCase(Locale.ROOT)
            .replace('O', '0')
            .replace('I', '1')
            .replace('L', '1');
    Checks.require(
        plain.length() == LENGTH,
        "the code has "
            + plain.length()
            + " characters. Type all "
            + LENGTH
            + " that the clinic's screen shows.");
    return new PairingCode(plain.replaceAll("(.{4})(?=.)", "$1-"));
  }

  /** The id of the link that it makes. It is no secret, and gives nothing of the code away. */
  String linkId() {
    return UUID.nameUUIDFromBytes(
            new SealingKey("link " + text).publicKey().getBytes(StandardCharsets.UTF_8))
        .toString();
  }
}
