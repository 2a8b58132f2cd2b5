package org.cookbook4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cookbook4j.cli.recipes.Counterparts;
import org.cookbook4j.cli.recipes.Recipe;
import org.cookbook4j.cli.recipes.RecipeSearch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecipeCommandsTest {
  private static final Path ROOT = Path.of("../..");

  @ParameterizedTest
  @CsvSource({
    "itertools.tee,Duplicate an iterator",
    "fsum,Sum numbers exactly",
    "natural sort,Sort strings with embedded numbers",
    "parsing dates,Parse dates without a format",
    "DEDENT,Change indentation",
    "deepcopy,Copy an object",
    "Lists.partition,Loop over windows and batches",
    "levenstein distnace,Find close matches",
    "permut,Generate permutations and combinations",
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

  @Test
  void nineNeedsInTenFindARightRecipeInTheFirstThreeLines() throws IOException {
    RecipeSearch search = new RecipeSearch(Recipe.all());
    List<String[]> needs =
        Files.readAllLines(Path.of("src/test/resources/needs.tsv")).stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split("[\t|]"))
            .toList();
    List<String> missed =
        needs.stream()
            .filter(
                need ->
                    search.find(need[0]).stream()
                        .limit(3)
                        .map(Recipe::title)
                        .noneMatch(List.of(need)::contains))
            .map(need -> need[0])
            .toList();
    assertThat(missed).hasSizeLessThanOrEqualTo(needs.size() / 10);
  }

  @Test
  void everyRecipeHasOtherWordsAndAPlaceInItsChaptersIndex() throws IOException {
    assertThat(Recipe.all())
        .allSatisfy(
            recipe -> {
              String page = Files.readString(ROOT.resolve(recipe.chapter()).resolve("README.md"));
              assertThat(recipe.otherWords()).as(recipe.title()).isNotEmpty();
              assertThat(page.substring(0, page.indexOf("\n## ")))
                  .contains("](#" + Recipe.anchorOf(recipe.title()) + ")");
            });
  }

  @Test
  void thePythonIndexFollowsTheChapters() throws IOException {
    checkIndex("from-python.md", "Python", Recipe::python);
  }

  @Test
  void theJavaIndexFollowsTheChapters() throws IOException {
    checkIndex("from-java-libraries.md", "You know", Recipe::java);
  }

  /** Run with -Dcookbook.docs=update to write the tables again, from the first chapter's on. */
  private static void checkIndex(String name, String heading, Function<Recipe, Counterparts> side)
      throws IOException {
    Path file = ROOT.resolve("docs").resolve(name);
    String page = Files.readString(file);
    TreeMap<String, List<Recipe>> chapters =
        Recipe.all().stream()
            .filter(recipe -> !side.apply(recipe).names().isEmpty())
            .collect(Collectors.groupingBy(Recipe::chapter, TreeMap::new, Collectors.toList()));
    StringBuilder expected =
        new StringBuilder(page.substring(0, page.indexOf("\n## algorithms\n")));
    chapters.forEach(
        (chapter, recipes) -> {
          expected.append(
              "\n## %s\n\n| %s | Recipe | Where we differ |\n|---|---|---|\n"
                  .formatted(chapter, heading));
          recipes.forEach(recipe -> expected.append(row(recipe, side.apply(recipe))));
        });
    if ("update".equals(System.getProperty("cookbook.docs"))) {
      Files.writeString(file, expected);
    }
    assertThat(Files.readString(file))
        .as("run with -Dcookbook.docs=update")
        .isEqualTo(expected.toString());
  }

  private static String row(Recipe recipe, Counterparts counterparts) {
    String page = "../" + recipe.chapter() + "/README.md#";
    String link = "[%s](%s%s)".formatted(recipe.title(), page, Recipe.anchorOf(recipe.title()));
    return Stream.of(counterparts.listed(), link, counterparts.remark().replace("](#", "](" + page))
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
