package org.cookbook4j.cli.recipes;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cookbook4j.text.CloseMatches;
import org.cookbook4j.text.EditDistance;

/**
 * Ranks recipes by BM25 (Robertson and Zaragoza, 2009): a rare word counts for more, and so does
 * one in a title or a name. A query that is a whole title or name comes before all else.
 */
public final class RecipeSearch {
  // How many uses in the text one use in each place is worth. These were set by judgement.
  private static final double IN_NAMES = 4;
  private static final double IN_OPENING = 1;
  private static final double IN_TEXT = 0.3;

  /** BM25's usual constant: the number of uses at which a word has half of its greatest worth. */
  private static final double SATURATION = 1.2;

  private static final double NEAR_MISS = 0.6;
  private static final double WHOLE_PHRASE = 4;
  private static final double WHOLE_NAME = 100;

  /** A recipe that scores less than this share of the best one is noise. */
  private static final double WEAKEST_SHOWN = 0.4;

  private static final int SHORTEST_NEAR_MISS = 4;

  private final List<Recipe> recipes;
  private final Map<String, double[]> usesOfTerm = new HashMap<>();

  /** Indexes the recipes. */
  public RecipeSearch(List<Recipe> recipes) {
    this.recipes = recipes;
    for (int i = 0; i < recipes.size(); i++) {
      Recipe recipe = recipes.get(i);
      note(i, Set.copyOf(Terms.of(String.join(" ", phrasesOf(recipe)))), IN_NAMES);
      note(i, Terms.of(recipe.title()), IN_NAMES);
      note(i, Terms.of(recipe.opening()), IN_OPENING);
      note(i, Terms.of(recipe.chapter() + " " + recipe.body()), IN_TEXT);
    }
  }

  private void note(int recipe, Collection<String> terms, double weight) {
    for (String term : terms) {
      usesOfTerm.computeIfAbsent(term, absent -> new double[recipes.size()])[recipe] += weight;
    }
  }

  private static List<String> phrasesOf(Recipe recipe) {
    return Stream.of(
            recipe.otherWords(), recipe.tools(), recipe.java().names(), recipe.python().names())
        .flatMap(List::stream)
        .toList();
  }

  /** Returns the recipes that fit, the best first. */
  public List<Recipe> find(String query) {
    List<String> terms = Terms.of(query);
    double[] scores = new double[recipes.size()];
    for (String term : new LinkedHashSet<>(terms)) {
      if (!score(term, 1, scores)) {
        nearMisses(term).forEach(meant -> score(meant, NEAR_MISS, scores));
      }
    }
    for (int i = 0; i < scores.length; i++) {
      if (scores[i] > 0
          && phrasesOf(recipes.get(i)).stream().map(Terms::of).anyMatch(terms::equals)) {
        scores[i] += WHOLE_PHRASE;
      }
    }
    double weakest = WEAKEST_SHOWN * Arrays.stream(scores).max().orElse(0);
    for (int i = 0; i < scores.length; i++) {
      scores[i] += WHOLE_NAME * naming(recipes.get(i), query.strip());
    }
    return IntStream.range(0, scores.length)
        .filter(i -> scores[i] > weakest)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -scores[i]))
        .map(recipes::get)
        .toList();
  }

  /** Returns false if no recipe has the term. */
  private boolean score(String term, double worth, double[] scores) {
    double[] uses = usesOfTerm.get(term);
    if (uses == null) {
      return false;
    }
    long having = Arrays.stream(uses).filter(count -> count > 0).count();
    double rarity = Math.log(1 + (uses.length - having + 0.5) / (having + 0.5));
    Arrays.setAll(scores, i -> scores[i] + worth * rarity * uses[i] / (uses[i] + SATURATION));
    return true;
  }

  /** Returns the terms that start with an unknown one, or else one that is a slip or two away. */
  private List<String> nearMisses(String term) {
    if (term.length() < SHORTEST_NEAR_MISS) {
      return List.of();
    }
    List<String> known = usesOfTerm.keySet().stream().sorted().toList();
    List<String> longer = known.stream().filter(each -> each.startsWith(term)).limit(2).toList();
    return !longer.isEmpty()
        ? longer
        : CloseMatches.among(known).best(term, 1).stream()
            .filter(
                meant ->
                    EditDistance.countingSwaps(term, meant) <= term.length() / SHORTEST_NEAR_MISS)
            .toList();
  }

  /**
   * Tells whether {@code query} is the recipe's title, one of its tools or a counterpart's name.
   */
  public static boolean names(Recipe recipe, String query) {
    return naming(recipe, query) > 0;
  }

  /**
   * A title is the strongest claim. The last part of a name is the weakest, as it may be a plain
   * word.
   */
  private static int naming(Recipe recipe, String query) {
    if (recipe.title().equalsIgnoreCase(query.replace('-', ' '))
        || recipe.title().equalsIgnoreCase(query)) {
      return 3;
    }
    List<String> python = recipe.python().names();
    if (Stream.of(recipe.tools(), recipe.java().names(), python)
        .flatMap(List::stream)
        .anyMatch(query::equals)) {
      return 2;
    }
    String ending = "." + query.toLowerCase(Locale.ROOT);
    return python.stream().anyMatch(name -> ("." + name.toLowerCase(Locale.ROOT)).endsWith(ending))
        ? 1
        : 0;
  }
}
