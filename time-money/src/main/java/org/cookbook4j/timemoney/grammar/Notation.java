package org.cookbook4j.timemoney.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Compiles rules from text. The head of {@code dates.grammar} explains the notation. A rule may use
 * only the rules above it, so none can recurse.
 *
 * @param <N> the notes that a match makes
 */
public final class Notation<N> {
  /** What the names in the rules stand for. Each method throws for a name that it does not know. */
  public interface Names<N> {
    /**
     * Returns the features of a terminal, or of the conditions {@code ~}, {@code _} and {@code ^}.
     */
    BitSet features(String terminal);

    /** Returns the note of a name. */
    N note(String name);

    /** Tells whether a name is a switch that is on or off, or returns null for a note. */
    @Nullable Boolean isOn(String name);
  }

  private static final Pattern WORD =
      Pattern.compile("//.*|'[^ ]+'(?!')|#\\d+(?:-\\d+)?|\\{\\w+}|\\w+ +=|[a-zA-Z]\\w*:?|\\S");
  private static final List<String> CLOSERS = List.of("|", ")", "]");

  private final Map<String, Rule<N>> rules = new HashMap<>();
  private final Names<N> names;
  private final List<String> words = new ArrayList<>();
  private int at;

  /** Compiles the rules of a text. */
  public Notation(String source, Names<N> names) {
    this.names = names;
    for (Matcher word = WORD.matcher(source); word.find(); ) {
      if (!word.group().startsWith("//")) {
        words.add(word.group());
      }
    }
    while (at < words.size()) {
      String name = words.get(at++);
      if (!name.endsWith(" =")) {
        throw new IllegalArgumentException("a rule is expected at " + name);
      }
      Rule<N> rule = choice();
      boolean shared = !rule.mayTakeNothing && rule.type != Rule.Type.TOKEN;
      rules.put(
          name.substring(0, name.indexOf(' ')),
          shared ? Rule.of(Rule.Type.NAMED, List.of(rule)) : rule);
    }
  }

  /**
   * Returns where a match of a rule starts. The more often it makes one note, the lower it ranks.
   */
  public State<N> start(String name, N lowering) {
    return State.startOf(named(name), lowering);
  }

  private Rule<N> named(String name) {
    Rule<N> rule = rules.get(name);
    return rule != null ? rule : Rule.token(names.features(name));
  }

  private boolean take(String word) {
    boolean found = at < words.size() && words.get(at).equals(word);
    at += found ? 1 : 0;
    return found;
  }

  private boolean endsSequence() {
    return at == words.size() || words.get(at).endsWith(" =") || CLOSERS.contains(words.get(at));
  }

  private Rule<N> choice() {
    List<Rule<N>> choices = new ArrayList<>();
    do {
      choices.add(sequence(false));
    } while (take("|"));
    return Rule.of(Rule.Type.CHOICE, choices);
  }

  private Rule<N> sequence(boolean unspaced) {
    List<Rule<N>> parts = new ArrayList<>();
    while (!endsSequence()) {
      Rule<N> part = spaced();
      if (unspaced && !parts.isEmpty() && part.type != Rule.Type.MARK) {
        part = Rule.of(Rule.Type.SEQUENCE, List.of(Rule.ahead(names.features("~")), part));
      }
      parts.add(
          take("?")
              ? part.optional()
              : take("*") ? Rule.of(Rule.Type.REPEAT, List.of(part)) : part);
    }
    return Rule.of(Rule.Type.SEQUENCE, parts);
  }

  private Rule<N> spaced() {
    String word = words.get(at);
    if (!take("~") && !take("_") && !take("^")) {
      return primary();
    }
    Rule<N> condition = Rule.ahead(names.features(word));
    return endsSequence() ? condition : Rule.of(Rule.Type.SEQUENCE, List.of(condition, spaced()));
  }

  private Rule<N> primary() {
    String word = words.get(at++);
    if (word.equals("(") || word.equals("[")) {
      Rule<N> group = word.equals("(") ? choice() : sequence(true);
      if (!take(word.equals("(") ? ")" : "]")) {
        throw new IllegalArgumentException("a bracket is open at " + words.subList(at - 9, at));
      }
      return group;
    }
    if (word.endsWith(":")) {
      String name = word.substring(0, word.length() - 1);
      return names.isOn(name) == null ? primary().noting(names.note(name)) : primary();
    }
    if (!word.startsWith("{")) {
      return named(word);
    }
    String name = word.substring(1, word.length() - 1);
    Boolean on = names.isOn(name);
    return on == null
        ? Rule.mark(names.note(name))
        : Rule.of(on ? Rule.Type.SEQUENCE : Rule.Type.CHOICE, List.of());
  }
}
