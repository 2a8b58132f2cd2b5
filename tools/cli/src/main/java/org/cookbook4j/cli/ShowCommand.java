package org.cookbook4j.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cookbook4j.cli.recipes.Recipe;
import org.cookbook4j.cli.recipes.RecipeSearch;
import org.cookbook4j.text.Template;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Print a recipe, with its dependency and imports.")
final class ShowCommand extends Subcommand {
  private static final int MOST_SUGGESTED = 3;

  @Parameters(
      arity = "1..*",
      paramLabel = "RECIPE",
      description = "Its title, a Java or Python name, or words to find it by.")
  private List<String> words = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    String query = String.join(" ", words);
    List<Recipe> found = new RecipeSearch().require(query);
    Recipe recipe = found.get(0);
    String page =
        """
        # $title

        <dependency>
          <groupId>org.cookbook4j</groupId>
          <artifactId>cookbook-$chapter</artifactId>
          <version>$version</version>
        </dependency>

        $imports

        $body
        """;
    print(
        Template.strict(page)
            .render(
                Map.of(
                    "title",
                    recipe.title(),
                    "chapter",
                    recipe.chapter(),
                    "version",
                    Cookbook.Version.number(),
                    "imports",
                    String.join("\n", recipe.imports()),
                    "body",
                    recipe.body())));
    if (found.size() > 1 && !RecipeSearch.names(recipe, query)) {
      println(
          found.stream()
              .skip(1)
              .limit(MOST_SUGGESTED)
              .map(Recipe::title)
              .collect(Collectors.joining("; ", "\nAlso matching: ", ".")));
    }
    return SUCCESS;
  }
}
