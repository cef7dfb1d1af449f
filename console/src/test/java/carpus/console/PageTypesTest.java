package carpus.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import carpus.console.api.RefusalAnswer;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class PageTypesTest {
  private static final Path FILE = Path.of("src/main/web/js/types.js");
  private static final String REWRITE =
      "CARPUS_REWRITE=1 mvn -pl console -am test -Dtest=PageTypesTest"
          + " -Dsurefire.failIfNoSpecifiedTests=false";

  enum Pace {
    SLOW,
    VERY_FAST
  }

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Pair(double left, int right) {}

  record Inner(@Nullable Double meanNm) {}

  record Sample(
      @JsonProperty("p50_ms") long median,
      @Nullable List<Pair> somePairs,
      @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Pace pace,
      @JsonUnwrapped Inner inner) {}

  record Vague(Object anything) {}

  @Test
  void theCommittedTypesAreThoseOfTheRoutesAndTheLiveLink() throws IOException {
    var types = new Typedefs();
    types.addRoutes(
        Stream.of(Api.ofStation(), Api.ofHub())
            .flatMap(routes -> routes.all().stream())
            .distinct()
            .toList());
    List.of(RefusalAnswer.class, Page.Message.class, Pages.Word.class).forEach(types::add);
    String generated =
        "// Generated from the console's Java records. Do not edit it. To rewrite it, run\n// "
            + REWRITE
            + "\n\n"
            + types.text()
            + "\nexport {};\n";
    if (System.getenv("CARPUS_REWRITE") != null) {
      Files.writeString(FILE, generated);
    }

    assertThat(Files.readAllLines(FILE))
        .withFailMessage("types.js is out of date. Rewrite it with%n  %s", REWRITE)
        .isEqualTo(generated.lines().toList());
  }

  @Test
  void typesFollowJacksonsAnnotations() {
    var types = new Typedefs();
    types.add(Sample.class);

    assertThat(types.text().replace("PageTypesTest", "").replaceAll("\n \\* *", ""))
        .contains(
            "{\"slow\" | \"very-fast\"} Pace",
            "{[left: number, right: number]} Pair",
            "p50_ms: number,",
            "some_pairs?: Pair[],",
            "pace: Pace | null,",
            "mean_nm?: number,")
        .doesNotContain("Inner", "median");
  }

  @Test
  void whatHasNoKnownShapeIsRefused() {
    assertThatThrownBy(() -> new Typedefs().add(Vague.class))
        .hasMessageContaining("java.lang.Object");
  }
}
