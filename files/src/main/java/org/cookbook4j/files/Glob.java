package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Shell-style patterns for names, separated by semicolons.
 *
 * <pre>{@code
 * jshell> Glob.of("*.py;*.htm").matches("index.htm")
 * true
 * jshell> Glob.of("[!a-c]?").matches("b1")
 * false
 * }</pre>
 *
 * <p>{@code *} matches any run of characters, slashes and a leading dot included; {@code ?} one
 * code point; {@code [a-c]} one of a set; and {@code [!a-c]} one outside it. Brackets also make a
 * special character literal, as in {@code [;]}. An unclosed bracket stands for itself, so every
 * text is a valid pattern. Case matters on every system unless {@link #ignoringCase} is used.
 *
 * <p>Matching takes at most O(pattern length × name length). Immutable and thread-safe.
 */
public final class Glob implements Serializable {
  private static final long serialVersionUID = 1;

  /** The text that was parsed. */
  private final String pattern;

  /** The steps of each alternative. */
  private final Step[][] alternatives;

  /** Whether letters match in either case. */
  private final boolean ignoresCase;

  private Glob(String pattern, Step[][] alternatives, boolean ignoresCase) {
    this.pattern = pattern;
    this.alternatives = alternatives;
    this.ignoresCase = ignoresCase;
  }

  /** Parses one or more patterns. */
  public static Glob of(String pattern) {
    int[] text = requireNonNull(pattern, "pattern").codePoints().toArray();
    List<Step[]> alternatives = new ArrayList<>();
    List<Step> steps = new ArrayList<>();
    int lastClose = text.length - 1;
    while (lastClose >= 0 && text[lastClose] != ']') {
      lastClose--;
    }
    for (int i = 0; i < text.length; i++) {
      int c = text[i];
      int first = i + 1 < text.length && text[i + 1] == '!' ? i + 2 : i + 1;
      if (c == '[' && first < lastClose) {
        int close = first + 1; // A set's first member may be a closing bracket.
        while (text[close] != ']') {
          close++;
        }
        steps.add(new Step(false, first == i + 2, ranges(text, first, close)));
        i = close;
      } else if (c == ';') {
        alternatives.add(steps.toArray(Step[]::new));
        steps.clear();
      } else {
        steps.add(c == '*' || c == '?' ? new Step(c == '*', true) : new Step(false, false, c, c));
      }
    }
    alternatives.add(steps.toArray(Step[]::new));
    return new Glob(pattern, alternatives.toArray(Step[][]::new), false);
  }

  /** Returns a copy that matches letters in either case. */
  public Glob ignoringCase() {
    return new Glob(pattern, alternatives, true);
  }

  /** Tells whether one of the patterns matches the whole of {@code name}. */
  public boolean matches(String name) {
    requireNonNull(name, "name");
    for (Step[] steps : alternatives) {
      if (matches(steps, name)) {
        return true;
      }
    }
    return false;
  }

  /** Only the latest star is ever retried: whatever an earlier one could take, it can too. */
  private boolean matches(Step[] steps, String name) {
    int step = 0;
    int index = 0;
    int afterStar = -1;
    int starEnd = 0;
    while (index < name.length()) {
      int c = name.codePointAt(index);
      if (step < steps.length && steps[step].isStar) {
        afterStar = ++step;
        starEnd = index;
      } else if (step < steps.length && accepts(steps[step], c)) {
        step++;
        index += Character.charCount(c);
      } else if (afterStar >= 0) {
        step = afterStar;
        starEnd += Character.charCount(name.codePointAt(starEnd));
        index = starEnd;
      } else {
        return false;
      }
    }
    while (step < steps.length && steps[step].isStar) {
      step++;
    }
    return step == steps.length;
  }

  private boolean accepts(Step step, int c) {
    boolean listed =
        step.lists(c)
            || (ignoresCase
                && (step.lists(Character.toLowerCase(c)) || step.lists(Character.toUpperCase(c))));
    return listed != step.isNegated;
  }

  private static int[] ranges(int[] text, int from, int to) {
    IntStream.Builder ranges = IntStream.builder();
    for (int i = from; i < to; i++) {
      ranges.add(text[i]);
      if (i + 2 < to && text[i + 1] == '-') {
        i += 2;
      }
      ranges.add(text[i]);
    }
    return ranges.build().toArray();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Glob glob
        && pattern.equals(glob.pattern)
        && ignoresCase == glob.ignoresCase;
  }

  @Override
  public int hashCode() {
    return Objects.hash(pattern, ignoresCase);
  }

  @Override
  public String toString() {
    return pattern;
  }

  /** A star, or a test of one code point against pairs of bounds. */
  private static final class Step implements Serializable {
    private static final long serialVersionUID = 1;

    final boolean isStar;
    final boolean isNegated;
    final int[] bounds;

    Step(boolean isStar, boolean isNegated, int... bounds) {
      this.isStar = isStar;
      this.isNegated = isNegated;
      this.bounds = bounds;
    }

    boolean lists(int c) {
      for (int i = 0; i < bounds.length; i += 2) {
        if (c >= bounds[i] && c <= bounds[i + 1]) {
          return true;
        }
      }
      return false;
    }
  }
}
