package org.cookbook4j.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cookbook4j.cli.recipes.Counterparts;
import org.cookbook4j.cli.recipes.Recipe;
import org.junit.jupiter.api.Test;

/** The indexes that lead to the recipes: each chapter's own, and those from Java and Python. */
class IndexesTest {
  private static final Path ROOT = Path.of("../..");

  private static List<Recipe> recipes() throws IOException {
    List<Recipe> recipes = new ArrayList<>();
    for (String folder : ROOT.toFile().list()) {
      Path page = ROOT.resolve(folder).resolve("README.md");
      if (Files.exists(page) && Files.exists(page.resolveSibling("pom.xml"))) {
        recipes.addAll(Recipe.parse(folder, Files.readString(page)));
      }
    }
    assertThat(recipes).isNotEmpty();
    return recipes;
  }

  @Test
  void everyRecipeHasOtherWordsAndAPlaceInItsChaptersIndex() throws IOException {
    assertThat(recipes())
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
        recipes().stream()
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
