package org.cookbook4j.timemoney.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cookbook4j.timemoney.grammar.Path.Callers;
import org.cookbook4j.timemoney.grammar.Path.Rest;
import org.cookbook4j.timemoney.grammar.Path.Trail;
import org.cookbook4j.timemoney.grammar.Path.Within;
import org.jspecify.annotations.Nullable;

/**
 * Finds where paths lead by taking one token, in the order of the rules. With a token of no
 * features it finds the paths that can end here. Rules that start with the same named rule share
 * one pass through it, as in Earley's algorithm.
 */
final class Walk<N> {
  final Set<Path<N>> found = new LinkedHashSet<>();

  /** The tests that the token passed. Two tokens that pass the same ones lead to the same paths. */
  final List<Rule<N>> passed = new ArrayList<>();

  private final BitSet token;
  private final int index;
  private final Map<Path<N>, Callers<N>> calls = new HashMap<>();
  private final Set<Path<N>> returned = new HashSet<>();

  Walk(List<Path<N>> paths, BitSet token, int index) {
    this.token = token;
    this.index = index;
    for (Path<N> path : paths) {
      resume(path.rest(), path.trail());
    }
  }

  private void resume(@Nullable Rest<N> rest, @Nullable Trail<N> trail) {
    if (rest instanceof Callers<N> callers) {
      if (returned.add(new Path<>(rest, trail))) {
        callers.rests.forEach(caller -> resume(caller, trail));
      }
    } else if (rest instanceof Within<N> within) {
      Rule<N> rule = within.rule();
      if (rule.type != Rule.Type.SEQUENCE) {
        enter(rule, within.outer(), trail);
      } else if (within.from() + 1 == rule.parts.size()) {
        enter(rule.parts.get(within.from()), within.outer(), trail);
      } else {
        Rest<N> after = new Within<>(rule, within.from() + 1, within.outer());
        enter(rule.parts.get(within.from()), after, trail);
      }
    } else if (token.isEmpty()) {
      found.add(new Path<>(null, trail));
    }
  }

  private void enter(Rule<N> rule, @Nullable Rest<N> rest, @Nullable Trail<N> trail) {
    if (!rule.mayTakeNothing && !rule.openers.intersects(token)) {
      return;
    }
    switch (rule.type) {
      case TOKEN -> {
        passed.add(rule);
        found.add(new Path<>(rest, noted(rule, index, trail)));
      }
      case MARK -> resume(rest, noted(rule, Math.max(index - 1, 0), trail));
      case AHEAD -> {
        if (rule.features.intersects(token)) {
          passed.add(rule);
          resume(rest, trail);
        }
      }
      case SEQUENCE -> resume(rule.parts.isEmpty() ? rest : new Within<>(rule, 0, rest), trail);
      case CHOICE -> rule.parts.forEach(choice -> enter(choice, rest, trail));
      case REPEAT -> {
        enter(rule.parts.get(0), new Within<>(rule, 0, rest), trail);
        resume(rest, trail);
      }
      case NAMED -> call(rule, rest, trail);
    }
  }

  private void call(Rule<N> rule, @Nullable Rest<N> rest, @Nullable Trail<N> trail) {
    Path<N> entry = new Path<>(new Within<>(rule, 0, null), trail);
    Callers<N> callers = calls.computeIfAbsent(entry, unused -> new Callers<>());
    if (!callers.rests.contains(rest)) {
      callers.rests.add(rest);
      if (callers.rests.size() == 1) {
        enter(rule.parts.get(0), callers, trail);
      }
    }
  }

  private static <N> @Nullable Trail<N> noted(Rule<N> rule, int at, @Nullable Trail<N> before) {
    Trail<N> trail = before;
    for (N note : rule.notes) {
      trail = new Trail<>(note, at, rule.features.nextSetBit(0), trail);
    }
    return trail;
  }
}
