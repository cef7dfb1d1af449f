package carpus.records.report;

import carpus.files.Resources;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One table of the study export, as study-dictionary.csv describes it. Only the columns named there
 * leave the store, so nothing can be exported without being documented.
 */
record StudyTable(String name, List<Column> columns) {
  /** {@code source} is where its value lies in a row's JSON. */
  record Column(String name, JsonPointer source, String unit, String meaning) {}

  static List<StudyTable> all() {
    Map<String, List<Column>> byTable = new LinkedHashMap<>();
    CsvReader.builder()
        .ofNamedCsvRecord(Resources.text(StudyTable.class, "study-dictionary.csv"))
        .forEach(
            row -> {
              String name = row.getField("column");
              String source = row.getField("source");
              for (String table : row.getField("tables").split(" ", -1)) {
                byTable
                    .computeIfAbsent(table, first -> new ArrayList<>())
                    .add(
                        new Column(
                            name,
                            JsonPointer.compile("/" + (source.isEmpty() ? name : source)),
                            row.getField("unit"),
                            row.getField("meaning")));
              }
            });
    return byTable.entrySet().stream()
        .map(table -> new StudyTable(table.getKey(), table.getValue()))
        .toList();
  }

  List<String> header() {
    return columns.stream().map(Column::name).toList();
  }

  List<String> cells(ObjectNode row) {
    return columns.stream().map(column -> Spreadsheets.cell(row.at(column.source))).toList();
  }
}
