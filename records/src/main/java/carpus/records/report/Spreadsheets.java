package carpus.records.report;

import carpus.controller.json.Json;
import carpus.controller.range.Directions;
import carpus.hal.Formatting;
import carpus.hal.WristAxes;
import carpus.records.store.Store;
import carpus.therapy.outcome.Attempt;
import carpus.therapy.patient.Patient;
import carpus.therapy.patient.SessionEntry;
import carpus.therapy.picture.RangeShapes;
import carpus.therapy.progress.Conditions;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sessions and movements as CSV. What is unknown is an empty cell. */
public final class Spreadsheets {
  /** Each column's name, and where its value lies in a row's JSON. */
  private static final Map<String, String> SESSION_COLUMNS =
      columns(
          "id",
          "started",
          "patient",
          "reference",
          "therapist",
          "status",
          "simulated",
          "devices",
          "assessment/wrist/side",
          "targets",
          "totals/movements",
          "totals/reached",
          "totals/repetitions/active",
          "totals/repetitions/assisted",
          "totals/repetitions/passive",
          "totals/exercise_s",
          "totals/assistance",
          "totals/time_to_reach_s",
          "totals/sparc",
          "answers/pain_before",
          "answers/pain_after",
          "answers/skin",
          "lock",
          "answers/note",
          "locks",
          "skipped",
          "range_measured",
          "passive_extension_deg",
          "passive_ulnar_deg",
          "passive_flexion_deg",
          "passive_radial_deg",
          "active_extension_deg",
          "active_ulnar_deg",
          "active_flexion_deg",
          "active_radial_deg",
          "axes",
          "passive_supination_deg",
          "passive_pronation_deg",
          "active_supination_deg",
          "active_pronation_deg",
          "answers/adverse_event");

  private static final Map<String, String> MOVEMENT_COLUMNS =
      columns(
          "session",
          "number",
          "exercise",
          "mode",
          "repetition",
          "direction",
          "target",
          "reached",
          "ending",
          "counted_as",
          "time_to_reach_s",
          "assistance",
          "mean_torque_nm",
          "active_reach_deg",
          "path_efficiency",
          "sparc",
          "tracking_error_deg",
          "throughput_bits_s",
          "near_misses",
          "co_contraction",
          "median_frequency_hz",
          "median_frequency_fall",
          "side",
          "limit_extension_deg",
          "limit_ulnar_deg",
          "limit_flexion_deg",
          "limit_radial_deg",
          "limit_speed_deg_s",
          "limit_torque_nm",
          "axes",
          "limit_supination_deg",
          "limit_pronation_deg",
          "type",
          "limb_position",
          "calibration_efforts");

  /** A spreadsheet runs a cell that starts so. It may also start a cell at a semicolon or a tab. */
  private static final Pattern FORMULA_START =
      Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\"]*[=+\\-@＝＋－＠])");

  private Spreadsheets() {}

  /** The stream is flushed and left open, as in {@link #movements}. */
  public static void sessions(Store store, String patientId, OutputStream out) throws IOException {
    Patient patient = store.patients().get(patientId);
    write(
        SESSION_COLUMNS,
        store.sessions().of(patientId).stream()
            .map(
                session ->
                    withRange(session)
                        .put("skipped", session.totals().movements() - session.totals().tried())
                        .put("patient", patient.name())
                        .put("reference", patient.reference())
                        .put(
                            "locks",
                            session.reasons().stream()
                                .map(Formatting::of)
                                .collect(Collectors.joining(" ")))
                        .put(
                            "started",
                            DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                                Instant.ofEpochSecond(session.startedMs() / 1000)
                                    .atZone(store.clock().getZone())))),
        out);
  }

  public static void movements(Store store, List<SessionEntry> sessions, OutputStream out)
      throws IOException {
    write(
        MOVEMENT_COLUMNS,
        sessions.stream()
            .flatMap(
                session -> {
                  List<Attempt> attempts = store.sessions().attempts(session.id());
                  List<Conditions> runs = Conditions.during(session);
                  return IntStream.range(0, attempts.size())
                      .mapToObj(
                          i ->
                              withLimits(attempts.get(i), Conditions.at(i, runs))
                                  .put("session", session.id())
                                  .put("number", i + 1)
                                  .put("axes", Formatting.of(session.assessment().axes()))
                                  .put("calibration_efforts", efforts(session)));
                }),
        out);
  }

  private static ObjectNode withRange(SessionEntry session) {
    ObjectNode row = Json.toTree(session);
    RangeShapes.Angles degrees = RangeShapes.of(session.assessment(), null).degrees();
    WristAxes axes = session.assessment().axes();
    row.put("axes", Formatting.of(axes));
    putAngles(row, axes, "passive", degrees.passive());
    putAngles(row, axes, "active", degrees.active());
    return row;
  }

  private static ObjectNode withLimits(Attempt attempt, Optional<Conditions> inForce) {
    ObjectNode row = Json.toTree(attempt);
    inForce.ifPresent(
        run -> {
          putAngles(
              row, run.prescription().axes(), "limit", run.prescription().range().furthestDeg());
          row.put("side", Formatting.of(run.prescription().side()))
              .put("limb_position", Formatting.of(run.prescription().limbPosition()))
              .put("limit_speed_deg_s", run.speedDegS())
              .put("limit_torque_nm", run.prescription().limits().torqueNm());
        });
    return row;
  }

  private static String efforts(SessionEntry session) {
    return Stream.ofNullable(session.calibrationEfforts())
        .flatMap(List::stream)
        .map(Formatting::number)
        .collect(Collectors.joining(" "));
  }

  private static void putAngles(
      ObjectNode row, WristAxes axes, String kind, @Nullable List<Double> anglesDeg) {
    for (int i = 0; anglesDeg != null && i < anglesDeg.size(); i++) {
      row.put(
          kind + "_" + Directions.name(axes, Directions.main(axes).get(i)) + "_deg",
          anglesDeg.get(i));
    }
  }

  private static void write(Map<String, String> columns, Stream<ObjectNode> rows, OutputStream out)
      throws IOException {
    var writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    // Without the mark, Excel misreads accents.
    writer.write('\uFEFF');
    CsvWriter csv = CsvWriter.builder().build(writer);
    csv.writeRecord(columns.keySet());
    rows.forEach(
        row ->
            csv.writeRecord(
                columns.values().stream().map(row::at).map(Spreadsheets::cell).toList()));
    csv.flush();
  }

  static String cell(JsonNode value) {
    if (value.isNumber()) {
      return Formatting.number(value.doubleValue());
    }
    return value.isNull() ? "" : FORMULA_START.matcher(value.asText()).replaceAll("$1'");
  }

  private static Map<String, String> columns(String... paths) {
    Map<String, String> columns = new LinkedHashMap<>();
    Stream.of(paths)
        .forEach(path -> columns.put(path.substring(path.lastIndexOf('/') + 1), "/" + path));
    return columns;
  }
}
