package carpus.records.exchange;

import carpus.controller.json.Json;
import carpus.hal.BadInputException;
import carpus.hal.Formatting;
import carpus.therapy.refusal.RefusedException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Two lines of JSON: a header with the signature, and the content that it covers.
 *
 * @param signer the public key whose signature holds
 */
public record SignedFile(Kind kind, String signer, ObjectNode content) {
  /** Enough for the header, also in UTF-16. */
  public static final int START_BYTES = 512;

  /** The formats. Each one's name is also its files' extension. */
  public enum Kind {
    /** Version 2 added keys, and lets a plan have no terms, so version 1 is read as it stands. */
    CARPUS_PLAN(2),
    CARPUS_RESULTS(2),
    CARPUS_LETTER(1);

    private final int version;

    Kind(int version) {
      this.version = version;
    }

    public int version() {
      return version;
    }

    /** It says nothing of who the patient is. */
    String fileName(String patientId) {
      return patientId.substring(0, 8) + "." + Formatting.of(this);
    }

    boolean names(String fileName) {
      return fileName.toLowerCase(Locale.ROOT).endsWith("." + Formatting.of(this));
    }
  }

  private record Header(Kind format, int version, String key, String signature) {}

  static String write(Kind kind, Object content, DeviceKey key) {
    String line = Json.compact(content);
    return Json.compact(
            new Header(
                kind, kind.version, key.publicKey(), key.sign(signed(kind, kind.version, line))))
        + "\n"
        + line
        + "\n";
  }

  /** Refuses any other kind of file before the rest of it is read. */
  public static void checkStart(byte[] start) {
    String text = new String(start, StandardCharsets.ISO_8859_1).replace("\0", "");
    ExchangeError.NOT_A_CARPUS_FILE.when(!namesFormat(text) && !text.contains("\"signature\""));
  }

  /** Line endings and blank lines are no edit, since mail and editors change them unasked. */
  static SignedFile read(String text) {
    List<String> lines =
        text.lines().map(String::strip).filter(line -> !line.isEmpty()).limit(3).toList();
    Header header = header(lines.isEmpty() ? "" : lines.get(0), text);
    ExchangeError.FILE_EDITED.when(
        lines.size() != 2
            || !DeviceKey.verifies(
                header.key(),
                signed(header.format(), header.version(), lines.get(1)),
                header.signature()));
    return new SignedFile(header.format(), header.key(), Json.parse(lines.get(1)));
  }

  private static Header header(String line, String text) {
    try {
      ObjectNode json = Json.parse(line);
      ExchangeError.FILE_TOO_NEW.when(
          Stream.of(Kind.values())
              .anyMatch(
                  kind ->
                      Formatting.of(kind).equals(json.path("format").asText())
                          && json.path("version").asInt() > kind.version));
      return Json.read(json, Header.class);
    } catch (BadInputException e) {
      throw new RefusedException(
          namesFormat(text) ? ExchangeError.FILE_EDITED : ExchangeError.NOT_A_CARPUS_FILE, e);
    }
  }

  private static boolean namesFormat(String text) {
    return Stream.of(Kind.values()).map(Formatting::of).anyMatch(text::contains);
  }

  private static String signed(Kind kind, int version, String content) {
    return Formatting.of(kind) + " " + version + "\n" + content;
  }
}
