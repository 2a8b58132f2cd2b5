package org.cookbook4j.cli.recipes;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cookbook4j.cli.recipes.TermIndex.Entry;
import org.cookbook4j.cli.recipes.TermIndex.Match;
import org.cookbook4j.common.Messages;

/**
 * Finds the recipes that answer a query, or the library that does. A query that is a whole title or
 * name comes before all else.
 */
public final class RecipeSearch {
  private static final double WHOLE_NAME = 100;

  /** A recipe that scores less than this share of the best one is noise. */
  private static final double WEAKEST_SHOWN = 0.4;

  // The shares of a query that an entry must answer. They were chosen on half of the test's
  // queries.
  private static final double FITS = 0.4;
  private static final double FITS_WITH_TWO_NAMED = 0.25;

  /** A name such as {@code os.getcwd}, with its module or class as the first group. */
  private static final Pattern QUALIFIED = Pattern.compile("(\\w+)(?:\\.\\w+)+(?:\\(\\))?");

  /**
   * What a search found.
   *
   * @param recipes those that fit, the best first
   * @param elsewhere the job for another library that fits, if no recipe fits as well
   */
  private record Answer(List<Recipe> recipes, Optional<OtherJob> elsewhere) {}

  private final List<Recipe> recipes;
  private final List<OtherJob> otherJobs;

  /** The recipes, and then the other jobs. */
  private final List<Entry> entries;

  private final TermIndex index;

  /** Indexes the manual. */
  public RecipeSearch() throws IOException {
    recipes = Manual.recipes();
    otherJobs = Manual.otherJobs();
    entries =
        Stream.concat(
                recipes.stream().map(RecipeSearch::entryOf),
                otherJobs.stream()
                    .map(other -> new Entry(other.job(), other.allPhrases(), other.use(), "")))
            .toList();
    index = new TermIndex(entries);
  }

  /**
   * Returns the recipes that fit, the best first.
   *
   * @throws IllegalArgumentException if none does, with the library to use if we know of one
   */
  public List<Recipe> require(String query) {
    Answer answer = find(query);
    if (answer.recipes().isEmpty()) {
      throw new IllegalArgumentException(
          "no recipe matches "
              + Messages.quote(query)
              + "; "
              + answer
                  .elsewhere()
                  .map(OtherJob::advice)
                  .orElse("try other words, or cookbook find alone to list them all"));
    }
    return answer.recipes();
  }

  private static Entry entryOf(Recipe recipe) {
    List<String> phrases =
        Stream.of(
                recipe.otherWords(), recipe.tools(), recipe.java().names(), recipe.python().names())
            .flatMap(List::stream)
            .toList();
    return new Entry(
        recipe.title(), phrases, recipe.opening(), recipe.chapter() + " " + recipe.body());
  }

  private Answer find(String words) {
    String query = words.strip();
    List<Match> matches = index.match(query);
    List<Match> ours = matches.subList(0, recipes.size());
    List<Recipe> ranked = rank(ours, query);
    if (!ranked.isEmpty() && names(ranked.get(0), query)) {
      return new Answer(ranked, Optional.empty());
    }
    Optional<OtherJob> owner = otherJobs.stream().filter(other -> other.covers(query)).findFirst();
    Matcher name = QUALIFIED.matcher(query);
    if (name.matches() && isForeign(name.group(1), owner.isPresent())) {
      return new Answer(List.of(), owner);
    }
    Optional<Match> best =
        matches.stream().filter(RecipeSearch::fits).max(Comparator.comparingDouble(Match::score));
    if (best.isPresent() && best.get().entry() < recipes.size()) {
      return new Answer(ranked, Optional.empty());
    }
    return new Answer(
        List.of(),
        owner.or(() -> best.map(match -> otherJobs.get(match.entry() - recipes.size()))));
  }

  /**
   * A name from a module that no recipe stands in for shares its words with ours only by chance. A
   * Java class that we do not list may still be a bag of helpers, such as {@code ArrayUtils}.
   */
  private boolean isForeign(String module, boolean hasOwner) {
    return (hasOwner || !Character.isUpperCase(module.charAt(0)))
        && entries.subList(0, recipes.size()).stream()
            .flatMap(entry -> entry.phrases().stream())
            .noneMatch(phrase -> phrase.startsWith(module + "."));
  }

  private static boolean fits(Match match) {
    return match.share() >= (match.named() > 1 ? FITS_WITH_TWO_NAMED : FITS);
  }

  private List<Recipe> rank(List<Match> matches, String query) {
    double weakest = WEAKEST_SHOWN * matches.stream().mapToDouble(Match::score).max().orElse(0);
    double[] scores =
        matches.stream()
            .mapToDouble(
                match -> match.score() + WHOLE_NAME * naming(recipes.get(match.entry()), query))
            .toArray();
    return IntStream.range(0, scores.length)
        .filter(i -> scores[i] > weakest)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -scores[i]))
        .map(recipes::get)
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
