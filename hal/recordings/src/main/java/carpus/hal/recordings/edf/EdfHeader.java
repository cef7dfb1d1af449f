package carpus.hal.recordings.edf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import carpus.files.TextFiles;
import carpus.hal.BadInputException;
import carpus.hal.Formatting;
import carpus.hal.recordings.signals.HeaderNumbers;
import carpus.hal.recordings.signals.ReadLimits;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;

/**
 * The header, in both directions.
 *
 * @param sampleBytes 2 for EDF, and 3 for BDF
 * @param subtype such as {@code EDF+C}; empty for the original formats
 * @param recordCount -1 if its writer never finished it
 */
public record EdfHeader(
    int sampleBytes,
    String patient,
    String recording,
    String subtype,
    int recordCount,
    double recordS,
    List<Signal> signals) {
  /** The most that EDFlib, the usual reader, accepts. */
  public static final int LARGEST_RECORD_BYTES = 10 << 20;

  static final String EDF_SIGNATURE = "0       ";
  static final String BDF_SIGNATURE = "\u00ffBIOSEMI";
  private static final int BLOCK_BYTES = 256;
  private static final int[] SIGNAL_FIELD_BYTES = {16, 80, 8, 8, 8, 8, 8, 80, 8, 32};

  /** One signal's part of the header. */
  public record Signal(
      String label,
      String transducer,
      String unit,
      double physicalMin,
      double physicalMax,
      int digitalMin,
      int digitalMax,
      int samplesPerRecord) {
    public boolean isAnnotations() {
      return label.equals("EDF Annotations") || label.equals("BDF Annotations");
    }

    /** Writers leave the header of a channel that was not in use unfilled. */
    boolean isUnusable() {
      return samplesPerRecord == 0
          || (!isAnnotations() && (digitalMax <= digitalMin || step() == 0));
    }

    public double step() {
      return (physicalMax - physicalMin) / ((double) digitalMax - digitalMin);
    }

    private List<String> fields() {
      return List.of(
          label,
          transducer,
          unit,
          spell(physicalMin),
          spell(physicalMax),
          spell(digitalMin),
          spell(digitalMax),
          "",
          spell(samplesPerRecord),
          "");
    }
  }

  /** A number as it is written, which must come to eight characters at most. */
  public static String spell(double value) {
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    return decimal.toPlainString().length() <= 8
        ? decimal.toPlainString()
        : decimal.unscaledValue() + "E" + -decimal.scale();
  }

  static EdfHeader read(InputStream in) throws IOException {
    String main = new String(bytes(in, BLOCK_BYTES), ISO_8859_1);
    int count = HeaderNumbers.whole(main.substring(252), "the number of signals", 1, 9999);
    ReadLimits.checkColumns(count);
    if (HeaderNumbers.decimal(main.substring(184, 192), "its size") != BLOCK_BYTES * (count + 1)) {
      throw HeaderNumbers.damaged("its size does not fit " + count + " signals");
    }
    String[][] fields = new String[count][SIGNAL_FIELD_BYTES.length];
    for (int field = 0; field < SIGNAL_FIELD_BYTES.length; field++) {
      for (String[] signal : fields) {
        // Only ASCII is allowed, but "µV" is met in both Latin-1 and UTF-8.
        signal[field] = TextFiles.decodeLeniently(bytes(in, SIGNAL_FIELD_BYTES[field])).trim();
      }
    }
    var header =
        new EdfHeader(
            main.startsWith(BDF_SIGNATURE) ? 3 : 2,
            "",
            main.substring(88, 168).trim(),
            main.substring(192, 236).trim(),
            HeaderNumbers.whole(
                main.substring(236, 244), "the number of records", -1, Integer.MAX_VALUE),
            HeaderNumbers.decimal(main.substring(244, 252), "the duration of a record"),
            Stream.of(fields).map(EdfHeader::signal).toList());
    if (header.signals.stream().allMatch(Signal::isUnusable)) {
      throw HeaderNumbers.damaged("every signal's range is empty, or it has no samples");
    }
    if (header.offsetBytes(count) > 3L * LARGEST_RECORD_BYTES) {
      throw new BadInputException(
          "has data records of more than "
              + ((3 * LARGEST_RECORD_BYTES) >> 20)
              + " MB, which is the limit. Export it with shorter records.");
    }
    return header;
  }

  /**
   * The date is the one that EDF+ gives for unknown, since a true one would help to name a patient.
   */
  public byte[] bytes() {
    var text =
        new StringBuilder(sampleBytes == 3 ? BDF_SIGNATURE : EDF_SIGNATURE)
            .append(field(patient, 80))
            .append(field(recording, 80))
            .append("01.01.8500.00.00")
            .append(field(spell(sizeBytes()), 8))
            .append(field(subtype, 44))
            .append(field(spell(recordCount), 8))
            .append(field(spell(recordS), 8))
            .append(field(spell(signals.size()), 4));
    for (int field = 0; field < SIGNAL_FIELD_BYTES.length; field++) {
      for (Signal signal : signals) {
        text.append(field(signal.fields().get(field), SIGNAL_FIELD_BYTES[field]));
      }
    }
    return text.toString().getBytes(ISO_8859_1);
  }

  /** Where a signal starts within a record. */
  public long offsetBytes(int signal) {
    return sampleBytes * signals.stream().limit(signal).mapToLong(Signal::samplesPerRecord).sum();
  }

  public int recordBytes() {
    return (int) offsetBytes(signals.size());
  }

  int sizeBytes() {
    return BLOCK_BYTES * (signals.size() + 1);
  }

  private static Signal signal(String[] fields) {
    String name = " of signal " + Formatting.quote(fields[0]);
    int samples =
        HeaderNumbers.whole(fields[8], "the samples in a record" + name, 0, Integer.MAX_VALUE);
    if (Stream.of(fields).skip(3).limit(4).anyMatch(String::isEmpty)) {
      return new Signal(fields[0], fields[1], fields[2], 0, 0, 0, 0, samples);
    }
    return new Signal(
        fields[0],
        fields[1],
        fields[2],
        HeaderNumbers.decimal(fields[3], "the physical minimum" + name),
        HeaderNumbers.decimal(fields[4], "the physical maximum" + name),
        HeaderNumbers.whole(fields[5], "the digital minimum" + name, -(1 << 23), 1 << 24),
        HeaderNumbers.whole(fields[6], "the digital maximum" + name, -(1 << 23), 1 << 24),
        samples);
  }

  private static byte[] bytes(InputStream in, int byteCount) throws IOException {
    byte[] bytes = new byte[byteCount];
    new DataInputStream(in).readFully(bytes);
    return bytes;
  }

  private static String field(String text, int width) {
    String ascii =
        Normalizer.normalize(text.replace("°", "deg").replace('µ', 'u'), Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^ -~]", "_");
    return (ascii + " ".repeat(width)).substring(0, width);
  }
}
