package org.cookbook4j.timemoney.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Rules compiled from text. Each is {@code name = body ;} and may use the rules above it, so none
 * can recurse. A line that starts with {@code //} is a comment.
 *
 * <pre>{@code
 * a b     a, then b          a?   perhaps a      &a   a follows     <a    a has just ended
 * a | b   a or b             a*   any number     !a   it does not   !<a   it has not
 * }</pre>
 *
 * <p>Parentheses group. Any other word is a terminal, which the caller supplies. The terminal
 * {@code ~} binds to what follows it, so that {@code ~a?} makes both optional.
 *
 * @param <T> the run of tokens
 */
public final class Grammar<T> {
  /** How many tokens before the start of a match a rule may look at. */
  public static final int LOOK_BEHIND = 4;

  private static final Pattern WORD = Pattern.compile("'[^ ]+'|\"[^\"]+\"|[#\\w.]+|\\S");

  private final Map<String, Rule<T>> rules = new HashMap<>();
  private final Function<String, Rule<T>> terminals;
  private final List<String> words;
  private int at;

  /** Compiles a grammar. The function throws for a terminal that it does not know. */
  public Grammar(String source, Function<String, Rule<T>> terminals) {
    this.terminals = terminals;
    words =
        WORD.matcher(source.replaceAll("(?m)^ *//.*", ""))
            .results()
            .map(MatchResult::group)
            .toList();
    while (at < words.size()) {
      String name = words.get(at++);
      expect("=");
      rules.put(name, choice());
      expect(";");
    }
  }

  /** Returns the rule or the terminal of a name. */
  public Rule<T> rule(String name) {
    Rule<T> rule = rules.get(name);
    return rule != null ? rule : terminals.apply(name);
  }

  private boolean take(String word) {
    boolean found = words.get(at).equals(word);
    at += found ? 1 : 0;
    return found;
  }

  private void expect(String word) {
    if (!take(word)) {
      throw new IllegalArgumentException("expected " + word + " after " + words.subList(0, at));
    }
  }

  private Rule<T> choice() {
    Rule<T> first = sequence();
    if (!take("|")) {
      return first;
    }
    Rule<T> rest = choice();
    return (tokens, starts) -> first.ends(tokens, starts) | rest.ends(tokens, starts);
  }

  private Rule<T> sequence() {
    List<Rule<T>> parts = new ArrayList<>();
    while (!List.of("|", ")", ";").contains(words.get(at))) {
      parts.add(looked());
    }
    if (parts.size() == 1) {
      return parts.get(0);
    }
    return (tokens, starts) -> {
      long ends = starts;
      for (int i = 0; i < parts.size() && ends != 0; i++) {
        ends = parts.get(i).ends(tokens, ends);
      }
      return ends;
    };
  }

  private Rule<T> looked() {
    if (take("!")) {
      Rule<T> rule = looked();
      return Rule.condition((tokens, place) -> rule.ends(tokens, 1L << place) == 0);
    }
    if (take("&")) {
      Rule<T> rule = looked();
      return Rule.condition((tokens, place) -> rule.ends(tokens, 1L << place) != 0);
    }
    if (take("<")) {
      Rule<T> rule = looked();
      return Rule.condition(
          (tokens, place) -> {
            long before = (1L << place) - (1L << Math.max(0, place - LOOK_BEHIND));
            return (rule.ends(tokens, before) & 1L << place) != 0;
          });
    }
    return repeated(primary());
  }

  private Rule<T> repeated(Rule<T> rule) {
    if (take("?")) {
      return (tokens, starts) -> starts | rule.ends(tokens, starts);
    }
    if (!take("*")) {
      return rule;
    }
    return (tokens, starts) -> {
      long ends = starts;
      for (long fresh = starts; fresh != 0; ends |= fresh) {
        fresh = rule.ends(tokens, fresh) & ~ends;
      }
      return ends;
    };
  }

  private Rule<T> primary() {
    if (take("~")) {
      Rule<T> touching = rule("~");
      if (List.of("|", ")", ";", "&").contains(words.get(at))) {
        return touching;
      }
      Rule<T> next = primary();
      return (tokens, starts) -> next.ends(tokens, touching.ends(tokens, starts));
    }
    if (!take("(")) {
      return rule(words.get(at++));
    }
    Rule<T> group = choice();
    expect(")");
    return group;
  }
}
