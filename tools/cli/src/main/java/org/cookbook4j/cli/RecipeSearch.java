package org.cookbook4j.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cookbook4j.text.Cases;
import org.cookbook4j.text.Unicode;

/** Ranks recipes by where a query's words appear in them. */
final class RecipeSearch {
  private static final int WHOLE_NAME = 100;
  private static final int IN_HEADLINE = 10;
  private static final int MOST_FROM_BODY = 5;
  private static final Set<String> FILLERS =
      Set.of("a", "an", "the", "of", "to", "in", "how", "do", "i", "with", "from", "for", "and");

  private RecipeSearch() {}

  /**
   * Returns the recipes that have the most of the query's words, and at least half, the best first.
   */
  static List<Recipe> find(List<Recipe> recipes, String query) {
    List<String> words = stems(query).filter(word -> !FILLERS.contains(word)).distinct().toList();
    List<Match> matches =
        recipes.stream().map(recipe -> match(recipe, query.strip(), words)).toList();
    int most = matches.stream().mapToInt(Match::words).max().orElse(0);
    return matches.stream()
        .filter(
            match ->
                match.score() >= WHOLE_NAME
                    || (most > 0 && match.words() == most && 2 * most >= words.size()))
        .sorted(Comparator.comparingInt(Match::score).reversed())
        .map(Match::recipe)
        .toList();
  }

  /**
   * Tells whether {@code query} is the recipe's title, or a Python name with or without its module.
   */
  static boolean names(Recipe recipe, String query) {
    return recipe.title().equalsIgnoreCase(query.replace('-', ' '))
        || recipe.title().equalsIgnoreCase(query)
        || recipe.pythonNames().stream()
            .anyMatch(name -> ("." + Cases.fold(name)).endsWith("." + Cases.fold(query)));
  }

  private record Match(Recipe recipe, int words, int score) {}

  private static Match match(Recipe recipe, String query, List<String> words) {
    List<String> headline = stems(recipe.title() + " " + recipe.pythonNames()).toList();
    List<String> body = stems(recipe.chapter() + " " + recipe.body()).toList();
    int found = 0;
    int score = names(recipe, query) ? WHOLE_NAME : 0;
    for (String word : words) {
      int points =
          (count(word, headline) > 0 ? IN_HEADLINE : 0)
              + Math.min(MOST_FROM_BODY, count(word, body));
      found += Integer.signum(points);
      score += points;
    }
    return new Match(recipe, found, score);
  }

  /** A long word also matches those that start with it, as "perm" does "permutation". */
  private static int count(String word, List<String> stems) {
    return (int)
        stems.stream()
            .filter(stem -> word.length() > 3 ? stem.startsWith(word) : stem.equals(word))
            .count();
  }

  private static Stream<String> stems(String text) {
    return Stream.of(Unicode.normalizeForSearch(text).split("[^\\p{L}\\p{N}]+"))
        .filter(word -> !word.isEmpty())
        .map(word -> word.replaceFirst("(?<=...)(ing|ed|es|s|e)$", ""));
  }
}
