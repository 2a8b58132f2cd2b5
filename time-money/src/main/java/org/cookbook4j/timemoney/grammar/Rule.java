package org.cookbook4j.timemoney.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A compiled rule. Rules are compared by identity, and never change. */
final class Rule<N> {
  enum Type {
    /** Takes a token that has one of the features. */
    TOKEN,
    /** Takes nothing, and holds if the next token has one of the features. */
    AHEAD,
    /** Takes nothing, and makes a note on the token before it. */
    MARK,
    SEQUENCE,
    CHOICE,
    REPEAT,
    /** Holds a rule that has a name, and that takes at least one token. */
    NAMED
  }

  final Type type;
  final BitSet features;
  final List<N> notes;
  final List<Rule<N>> parts;

  /** A token with none of these features cannot be the first that the rule takes. */
  final BitSet openers = new BitSet();

  final boolean mayTakeNothing;

  private Rule(Type type, BitSet features, List<N> notes, List<Rule<N>> parts) {
    this.type = type;
    this.features = features;
    this.notes = notes;
    this.parts = parts;
    if (type == Type.TOKEN) {
      openers.or(features);
    }
    int optionalParts = 0;
    for (Rule<N> part : parts) {
      openers.or(part.openers);
      if (part.mayTakeNothing) {
        optionalParts++;
      } else if (type == Type.SEQUENCE) {
        break;
      }
    }
    mayTakeNothing =
        switch (type) {
          case TOKEN -> false;
          case AHEAD, MARK, REPEAT -> true;
          case SEQUENCE -> optionalParts == parts.size();
          case CHOICE, NAMED -> optionalParts > 0;
        };
  }

  static <N> Rule<N> token(BitSet features) {
    return new Rule<>(Type.TOKEN, features, List.of(), List.of());
  }

  static <N> Rule<N> ahead(BitSet features) {
    return new Rule<>(Type.AHEAD, features, List.of(), List.of());
  }

  static <N> Rule<N> mark(N note) {
    return new Rule<>(Type.MARK, new BitSet(), List.of(note), List.of());
  }

  /** An empty sequence always matches, and an empty choice never does. */
  static <N> Rule<N> of(Type type, List<Rule<N>> parts) {
    return parts.size() == 1 && (type == Type.SEQUENCE || type == Type.CHOICE)
        ? parts.get(0)
        : new Rule<>(type, new BitSet(), List.of(), List.copyOf(parts));
  }

  Rule<N> optional() {
    return of(Type.CHOICE, List.of(this, of(Type.SEQUENCE, List.of())));
  }

  /** Returns a copy that also makes this note on each token that it takes. */
  Rule<N> noting(N note) {
    if (type == Type.TOKEN) {
      List<N> more = new ArrayList<>(notes);
      more.add(note);
      return new Rule<>(type, features, more, parts);
    }
    List<Rule<N>> noted = new ArrayList<>();
    for (Rule<N> part : parts) {
      noted.add(part.noting(note));
    }
    return parts.isEmpty() ? this : of(type, noted);
  }
}
