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

  @ParameterizedTest
  @CsvSource({
    "hashlib.sha1,MessageDigest",
    "sha256 of a string,MessageDigest",
    "json.loads,Jackson",
    "threading.Lock,java.util.concurrent",
    "argparse,picocli",
    "RateLimiter,Failsafe",
    "circuit breaker,Resilience4j",
    "diff two files,java-diff-utils",
    "numpy.linalg.inv,EJML",
    "ctypes.c_buffer,try other words",
    "play an mp3,try other words",
    "the,try other words"
  })
  void saysThatNothingFitsAndNamesTheLibraryThatDoes(String query, String advice) {
    for (String command : List.of("find", "show")) {
      Run run = Run.of(command, query);
      assertThat(run.complaint()).contains("no recipe matches", advice);
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.out()).isEmpty();
    }
  }

  @Test
  void nineNeedsInTenFindARightRecipeInTheFirstThreeLines() throws IOException {
    RecipeSearch search = new RecipeSearch();
    List<List<String>> needs = rows("needs.tsv");
    assertThat(needs)
        .filteredOn(need -> firstThree(search, need.get(0)).stream().noneMatch(need::contains))
        .hasSizeLessThanOrEqualTo(needs.size() / 10);
  }

  @Test
  void fewNeedsThatNoRecipeServesGetOne() throws IOException {
    RecipeSearch search = new RecipeSearch();
    List<List<String>> needs = rows("unserved-needs.txt");
    assertThat(needs)
        .filteredOn(need -> !firstThree(search, need.get(0)).isEmpty())
        .hasSizeLessThanOrEqualTo(needs.size() / 5);
  }

  private static List<String> firstThree(RecipeSearch search, String query) {
    try {
      return search.require(query).stream().limit(3).map(Recipe::title).toList();
    } catch (IllegalArgumentException nothingFits) {
      return List.of();
    }
  }

  private static List<List<String>> rows(String name) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources", name)).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> List.of(line.split("[\t|]")))
        .toList();
  }
}
