package org.cookbook4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cookbook4j.cli.recipes.Manual;
import org.cookbook4j.cli.recipes.Recipe;
import org.cookbook4j.cli.recipes.RecipeSearch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecipeCommandsTest {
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
    List<Recipe> recipes = Manual.recipes();
    assertThat(recipes).extracting(Recipe::title).doesNotHaveDuplicates();
    assertThat(recipes).allSatisfy(recipe -> assertThat(recipe.imports()).isNotEmpty());
    assertThat(Run.of("find").quietOutput()).hasLineCount(recipes.size());
    assertThat(Run.of("show", "fill-a-template").quietOutput())
        .startsWith("# Fill a template")
        .contains("<artifactId>cookbook-text<", "import org.cookbook4j.text.*;", "Template.strict");
  }

  @Test
  void nineNeedsInTenFindARightRecipeInTheFirstThreeLines() throws IOException {
    RecipeSearch search = new RecipeSearch(Manual.recipes());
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
}
