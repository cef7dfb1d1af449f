package carpus.console;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import carpus.records.exchange.SignedFile;
import carpus.records.store.Audit;
import carpus.records.store.Change;
import carpus.records.store.EarlierModels;
import carpus.records.store.Link;
import carpus.records.store.Sessions;
import carpus.records.store.Versions;
import carpus.therapy.clinic.Concern;
import carpus.therapy.outcome.Attempt;
import carpus.therapy.patient.ClinicalScore;
import carpus.therapy.patient.ClockChanges;
import carpus.therapy.patient.Enrolment;
import carpus.therapy.patient.Patient;
import carpus.therapy.patient.PracticeTerms;
import carpus.therapy.patient.SessionEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Stores and signed files outlive the code that wrote them. A listing has no Java names in it, so
 * only a change of format changes it.
 */
class KeptFormatsTest {
  @Test
  void theStoresDocumentsAreAsTheirVersionHasThem() throws IOException, ClassNotFoundException {
    check(
        "store-" + Shapes.constant(Class.forName("carpus.records.store.Schema"), "VERSION"),
        Map.ofEntries(
            entry("patient", Patient.class),
            entry("terms", PracticeTerms.class),
            entry("session", SessionEntry.class),
            entry("attempt", Attempt.class),
            entry("score", ClinicalScore.class),
            entry("audit", Audit.Line.class),
            entry("clock", ClockChanges.class),
            entry("wrist", Class.forName("carpus.records.store.WristRow")),
            entry("templates", Class.forName("carpus.records.store.Templates$Shelf")),
            entry("earlier-model", EarlierModels.Brief.class),
            entry("enrolment", Enrolment.class),
            entry("seen", Class.forName("carpus.records.store.Sessions$Seen")),
            entry("part", Versions.class),
            entry("link", Link.class),
            entry("held-back", Change.class),
            entry("concern", Concern.class)));
  }

  @Test
  void signedContentsAreAsTheirVersionHasThem() throws IOException, ClassNotFoundException {
    check(
        "signed-" + SignedFile.Kind.CARPUS_PLAN.version(),
        Map.of(
            "plan", Class.forName("carpus.records.exchange.PlanContent"),
            "results", Class.forName("carpus.records.exchange.ResultsContent")));
  }

  @Test
  void lettersAreAsTheirVersionHasThem() throws IOException, ClassNotFoundException {
    check(
        "letter-" + SignedFile.Kind.CARPUS_LETTER.version(),
        Map.of(
            "sealed",
            Class.forName("carpus.records.exchange.SealedLetter"),
            "letter",
            Class.forName("carpus.records.exchange.Letter"),
            "session",
            Sessions.Copy.class,
            "part",
            Versions.class,
            "details",
            Patient.class,
            "notes",
            Class.forName("carpus.records.store.PartValues$Notes"),
            "terms",
            PracticeTerms.class,
            "enrolment",
            Enrolment.class,
            "wrist",
            Class.forName("carpus.records.store.WristRow"),
            "score",
            ClinicalScore.class));
  }

  /** Only a new version's listing is ever written, so that no command can hide a change. */
  private static void check(String name, Map<String, Class<?>> documents) throws IOException {
    Path file = Path.of("src/test/resources/formats", name + ".txt");
    List<String> lines =
        documents.entrySet().stream()
            .flatMap(document -> lines(document.getKey(), Shapes.of(document.getValue())))
            .sorted()
            .toList();
    if (System.getenv("CARPUS_REWRITE") != null && Files.notExists(file)) {
      Files.writeString(file, String.join("\n", lines) + "\n");
    }

    assertThat(file)
        .as("A new version needs its listing. Run this test with CARPUS_REWRITE=1")
        .exists();
    assertThat(lines)
        .as(
            "The format differs from %s. A changed format needs a new version, a migration and a"
                + " sample",
            file)
        .containsExactlyInAnyOrderElementsOf(Files.readAllLines(file));
  }

  /** A line for each value. A question mark follows a key that may be absent. */
  private static Stream<String> lines(String path, Shape shape) {
    if (shape instanceof Shape.ListOf list) {
      return lines(path + "[]", list.item());
    }
    if (shape instanceof Shape.MapOf map) {
      return lines(path + ".*", map.value());
    }
    if (shape instanceof Shape.Choice choice) {
      return Stream.of(path + ": " + String.join(" ", new TreeSet<>(choice.literals())));
    }
    if (shape instanceof Shape.Keyed keyed) {
      return IntStream.range(0, keyed.keys().size())
          .boxed()
          .flatMap(
              i -> {
                Shape.Key key = keyed.keys().get(i);
                String place = keyed.positional() ? "[" + i + "]" : "." + key.name();
                return lines(path + place + mark(key.presence()), key.shape());
              });
    }
    return Stream.of(path + ": " + shape.toString().toLowerCase(Locale.ROOT));
  }

  private static String mark(Shape.Presence presence) {
    return switch (presence) {
      case REQUIRED -> "";
      case MAY_BE_ABSENT -> "?";
      case MAY_BE_NULL -> "(or null)";
    };
  }
}
