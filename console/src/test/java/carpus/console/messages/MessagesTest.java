package carpus.console.messages;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import carpus.controller.safety.Fault;
import carpus.hal.Formatting;
import carpus.records.store.AuditAction;
import carpus.therapy.arming.Lock;
import carpus.therapy.calibration.Verdict;
import carpus.therapy.clinic.Concern;
import carpus.therapy.course.NextStep;
import carpus.therapy.patient.Language;
import carpus.therapy.patient.Scale;
import carpus.therapy.patient.SessionEntry;
import carpus.therapy.patient.StepKind;
import carpus.therapy.prescription.ExerciseKind;
import carpus.therapy.prescription.Mode;
import carpus.therapy.prescription.Template;
import carpus.therapy.visit.Prompters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MessagesTest {
  private static final Set<String> KEYS = Messages.ENGLISH.texts().keySet();

  @TempDir Path folder;

  @Test
  void everyChoiceThatAPageMayBeSentHasItsWords() {
    Map<String, Enum<?>[]> families =
        Map.of(
            "fault.",
            Fault.values(),
            "deed.",
            AuditAction.values(),
            "stage.",
            Prompters.Purpose.values(),
            "mode.",
            Mode.values(),
            "exercise.",
            ExerciseKind.values(),
            "status.",
            SessionEntry.Status.values(),
            "event.",
            SessionEntry.EventKind.values(),
            "lock.",
            Lock.values(),
            "patient.lock.",
            Lock.values(),
            "verdict.",
            Verdict.Recommendation.values());
    assertThat(KEYS)
        .containsAll(
            Stream.of(Scale.values()).map(scale -> "scale." + Formatting.of(scale)).toList());
    assertThat(KEYS).containsAll(Messages.CODES.stream().map(Messages::keyOf).toList());
    assertThat(KEYS)
        .containsAll(
            Stream.of(NextStep.Reason.values())
                .map(reason -> "reason." + Formatting.of(reason))
                .toList());
    assertThat(KEYS)
        .containsAll(
            Stream.of(StepKind.values()).map(kind -> "next." + Formatting.of(kind)).toList());
    assertThat(KEYS)
        .containsAll(
            Stream.of(Template.values())
                .map(template -> "template." + Formatting.of(template) + ".about")
                .toList());
    Stream.of(Concern.Kind.values())
        .map(kind -> "concern." + Formatting.of(kind))
        .forEach(key -> assertThat(KEYS).contains(key, key + ".why"));
    families.forEach(
        (prefix, choices) ->
            assertThat(KEYS)
                .containsAll(
                    Stream.of(choices)
                        .map(Formatting::of)
                        .filter(word -> !word.equals("none"))
                        .map(word -> prefix + word)
                        .toList()));
    assertThat(KEYS)
        .containsAll(
            Stream.of(Fault.values())
                .skip(1)
                .map(fault -> "fault." + Formatting.of(fault) + ".advice")
                .toList());
  }

  @Test
  void everyKeyThatThePagesNameExists() throws IOException {
    List<String> named = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/web/js"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Pattern.compile("\\bt\\(\"([^\"]+)\"|(?<!from |import\\()\"([a-z-]+\\.[a-z0-9_.-]+)\"")
            .matcher(Files.readString(file))
            .results()
            .forEach(match -> named.add(requireNonNullElse(match.group(1), match.group(2) + "")));
      }
    }
    assertThat(named).hasSizeGreaterThan(300);
    assertThat(named.stream().filter(key -> !KEYS.contains(key))).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aPatientsLanguageHasEveryWordOnTheirPath(Language language) {
    List<String> all = List.copyOf(KEYS);
    Stream<String> shared =
        all.stream()
            .filter(
                key ->
                    key.matches(
                        "(picture|arm|control)\\..*|stop|back|next|done|yes|try-again|out-of"));
    Stream<String> own =
        all.subList(all.indexOf("screen.idle"), all.indexOf("error.bad-input")).stream()
            .filter(key -> !key.equals("patient.other-arm"));
    Messages translated = Messages.ENGLISH.in(Formatting.of(language));
    assertThat(Stream.concat(shared, own).toList())
        .hasSizeGreaterThan(150)
        .noneMatch(key -> translated.text(key).equals(Messages.ENGLISH.text(key)));
    assertThat(translated.text("language")).isEqualTo(Formatting.of(language));
  }

  @Test
  void aTranslationMayBePartialButNotWrong() throws IOException {
    Path file = folder.resolve("messages.json");
    Messages german =
        Messages.translatedBy(Files.writeString(file, "\uFEFF{\"stop\": \"STOPP\"}\r\n"));
    assertThat(List.of(german.text("stop"), german.text("back"))).containsExactly("STOPP", "Back");
    assertThatThrownBy(
            () -> Messages.translatedBy(Files.writeString(file, "{\"patient.helo\": \"Hallo\"}")))
        .hasMessageContaining("Did you mean \"patient.hello\"");
    assertThatThrownBy(
            () ->
                Messages.translatedBy(
                    Files.writeString(file, "{\"patient.hello\": \"Hallo, {Name}\"}")))
        .hasMessageContaining("placeholders");
    assertThatThrownBy(
            () -> Messages.translatedBy(Files.writeString(file, "{\"language\": \"de_DE\"}")))
        .hasMessageContaining("such as de-CH");
    for (String tag : List.of("es-419", "zh-Hant-TW", "de-ch-1996", "ar-u-nu-latn")) {
      Files.writeString(file, "{\"language\": \"" + tag + "\"}");
      assertThat(Messages.translatedBy(file).text("language")).isEqualTo(tag);
    }
  }
}
