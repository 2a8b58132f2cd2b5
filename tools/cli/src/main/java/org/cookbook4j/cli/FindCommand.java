package org.cookbook4j.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.cli.recipes.Manual;
import org.cookbook4j.cli.recipes.Recipe;
import org.cookbook4j.cli.recipes.RecipeSearch;
import org.cookbook4j.text.TextTable;
import org.cookbook4j.text.TextWrapper;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "find", description = "Search the recipes, by words or by a Java or Python name.")
final class FindCommand extends Subcommand {
  private static final int MOST_SHOWN = 12;

  @Parameters(
      paramLabel = "WORDS",
      description = "Such as \"chunk list\", Lists.partition or itertools.tee (default: list all).")
  private List<String> words = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    String query = String.join(" ", words);
    List<Recipe> found =
        query.isBlank()
            ? Manual.recipes()
            : new RecipeSearch().require(query).stream().limit(MOST_SHOWN).toList();
    print(TextTable.standard().render(found.stream().map(FindCommand::row).toList()));
    return SUCCESS;
  }

  private static List<String> row(Recipe recipe) {
    List<String> names = recipe.tools().isEmpty() ? recipe.python().names() : recipe.tools();
    return List.of(
        recipe.chapter(),
        recipe.title(),
        TextWrapper.ofWidth(44).shorten(String.join(", ", names), " ..."));
  }
}
