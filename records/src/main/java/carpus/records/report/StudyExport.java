package carpus.records.report;

import static java.util.Objects.requireNonNull;

import carpus.records.store.DataFolder;
import carpus.records.store.Store;
import carpus.therapy.patient.Patient;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.IOUtils;

/** All patients as CSV tables with a dictionary, with no name, number, date or free text. */
public final class StudyExport {
  /** The largest table goes straight into the zip. The others wait in temporary files. */
  private static final String STREAMED = "movements";

  private static final int PSEUDONYM_BYTES = 8;

  private record Sheet(StudyTable table, CsvWriter csv) {}

  private StudyExport() {}

  /**
   * The same on every device and in every export. An id is random, so only who has the records can
   * undo it.
   */
  public static String pseudonym(String patient) {
    try {
      // With a letter first, no spreadsheet takes it for a number.
      return "p"
          + HexFormat.of()
              .formatHex(
                  MessageDigest.getInstance("SHA-256")
                      .digest(("carpus study " + patient).getBytes(StandardCharsets.UTF_8)),
                  0,
                  PSEUDONYM_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * It holds one patient at a time in memory, and leaves the stream open. Returns how many there
   * were.
   */
  public static int write(Store store, OutputStream out) throws IOException {
    Path waiting = Files.createTempDirectory("carpus-study-");
    // Not finished on failure: that would make a part of the export look like a whole one.
    var zip = new ZipOutputStream(out);
    zip.setLevel(Deflater.BEST_SPEED);
    List<StudyTable> tables = StudyTable.all();
    Map<String, Sheet> sheets = new LinkedHashMap<>();
    try {
      writeDictionary(tables, zip);
      zip.putNextEntry(entry(STREAMED));
      for (StudyTable table : tables) {
        CsvWriter csv =
            table.name().equals(STREAMED)
                ? writerOn(zip)
                : CsvWriter.builder().build(waiting.resolve(table.name()));
        sheets.put(table.name(), new Sheet(table, csv.writeRecord(table.header())));
      }
      int patients = writeRows(store, sheets);
      for (Sheet sheet : sheets.values()) {
        sheet.csv.flush();
      }
      for (String name : sheets.keySet()) {
        if (!name.equals(STREAMED)) {
          zip.putNextEntry(entry(name));
          Files.copy(waiting.resolve(name), zip);
        }
      }
      zip.finish();
      zip.flush();
      return patients;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } finally {
      sheets.remove(STREAMED);
      sheets.values().forEach(sheet -> IOUtils.closeQuietly(sheet.csv));
      DataFolder.deleteTree(waiting);
    }
  }

  /** In the order of pseudonyms, since any other would tell who came first. */
  private static int writeRows(Store store, Map<String, Sheet> sheets) {
    Map<String, String> ids =
        store.patients().ids().stream().collect(Collectors.toMap(StudyExport::pseudonym, id -> id));
    int written = 0;
    for (String id : new TreeMap<>(ids).values()) {
      // They may have been erased since the list was read.
      Optional<Patient> patient = store.patients().find(id);
      if (patient.isPresent()) {
        new StudyRows(
                store,
                id,
                patient.get(),
                (name, row) -> {
                  Sheet sheet = requireNonNull(sheets.get(name));
                  sheet.csv.writeRecord(sheet.table.cells(row));
                })
            .write();
        written++;
      }
    }
    return written;
  }

  private static void writeDictionary(List<StudyTable> tables, ZipOutputStream zip)
      throws IOException {
    zip.putNextEntry(entry("dictionary"));
    CsvWriter csv = writerOn(zip).writeRecord("table", "column", "unit", "meaning");
    tables.forEach(
        table ->
            table
                .columns()
                .forEach(
                    column ->
                        csv.writeRecord(
                            table.name(), column.name(), column.unit(), column.meaning())));
    csv.flush();
  }

  private static CsvWriter writerOn(ZipOutputStream zip) {
    return CsvWriter.builder()
        .build(new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8), 1 << 16));
  }

  private static ZipEntry entry(String table) {
    return new ZipEntry(table + ".csv");
  }
}
