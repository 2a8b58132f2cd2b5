package org.cookbook4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecipeCommandsTest {
  private static final Path FROM_PYTHON = Path.of("../../docs/from-python.md");

  @ParameterizedTest
  @CsvSource({
    "itertools.tee,Duplicate an iterator",
    "fsum,Sum numbers exactly",
    "natural sort,Sort strings with embedded numbers",
    "parsing dates,Parse dates without a format",
    "DEDENT,Change indentation",
    "deepcopy,Copy an object",
    "RingBuffer,Keep a ring buffer"
  })
  void findsTheRightRecipeFirst(String query, String title) {
    assertThat(Run.of("find", query).quietOutput().lines().findFirst().orElseThrow())
        .contains(title);
  }

  @Test
  void everyRecipeIsShownByItsTitleWithItsDependency() throws IOException {
    List<Recipe> recipes = Recipe.all();
    assertThat(recipes).extracting(Recipe::title).doesNotHaveDuplicates();
    assertThat(recipes).allSatisfy(recipe -> assertThat(recipe.imports()).isNotEmpty());
    assertThat(Run.of("find").quietOutput()).hasLineCount(recipes.size());
    assertThat(Run.of("show", "fill-a-template").quietOutput())
        .startsWith("# Fill a template")
        .contains("<artifactId>cookbook-text<", "import org.cookbook4j.text.*;", "Template.strict");
  }

  /** Run with -Dcookbook.docs=update to write the tables again. */
  @Test
  void thePythonIndexFollowsTheChapters() throws IOException {
    String page = Files.readString(FROM_PYTHON);
    StringBuilder expected = new StringBuilder(page.substring(0, page.indexOf("\n## ")));
    Map<String, List<Recipe>> chapters =
        Recipe.all().stream()
            .filter(recipe -> !recipe.pythonNames().isEmpty())
            .collect(Collectors.groupingBy(Recipe::chapter, TreeMap::new, Collectors.toList()));
    chapters.forEach(
        (chapter, recipes) -> {
          expected
              .append("\n## ")
              .append(chapter)
              .append("\n\n| Python | Recipe | Where we differ |\n|---|---|---|\n");
          recipes.forEach(recipe -> expected.append(row(recipe)));
        });
    if ("update".equals(System.getProperty("cookbook.docs"))) {
      Files.writeString(FROM_PYTHON, expected);
    }
    assertThat(Files.readString(FROM_PYTHON))
        .as("run with -Dcookbook.docs=update")
        .isEqualTo(expected.toString());
  }

  private static String row(Recipe recipe) {
    String anchor =
        recipe.title().toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-');
    String link = "[%s](../%s/README.md#%s)".formatted(recipe.title(), recipe.chapter(), anchor);
    return Stream.of(
            "`" + String.join("`, `", recipe.pythonNames()) + "`", link, recipe.pythonDifference())
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
