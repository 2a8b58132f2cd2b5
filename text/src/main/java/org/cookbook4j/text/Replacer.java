package org.cookbook4j.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.io.Serial;
import java.io.Serializable;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import org.cookbook4j.common.Messages;
import org.cookbook4j.text.replace.Rules;
import org.cookbook4j.text.unicode.Texts;
import org.jspecify.annotations.Nullable;

/**
 * Replaces many strings in one pass.
 *
 * <pre>{@code
 * jshell> Replacer.of(Map.of("cat", "dog", "dog", "cat")).apply("cat chases dog")
 * "dog chases cat"
 * }</pre>
 *
 * <p>The leftmost match wins, and of those the longest. Keys and values are plain text, and a value
 * is never searched again.
 *
 * <p>Time is linear in the text and the result, whatever the keys. Building takes time and memory
 * about linear in the keys, so keep a replacer that you use often. It is immutable and thread-safe.
 */
public final class Replacer implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final HashMap<String, String> replacements;
  private final boolean ignoresCase;
  private final boolean wholeWords;

  /** The automaton is far larger than its keys, so it is built again after being sent. */
  private transient volatile @Nullable Rules rules;

  private Replacer(Map<String, String> replacements, boolean ignoresCase, boolean wholeWords) {
    this.replacements = new HashMap<>(replacements);
    this.ignoresCase = ignoresCase;
    this.wholeWords = wholeWords;
    this.rules = rules();
  }

  private Rules rules() {
    Rules known = rules;
    if (known == null) {
      known =
          new Rules(
              replacements,
              ignoresCase ? Cases::foldSimply : null,
              wholeWords ? Texts::isWordPart : null);
      rules = known;
    }
    return known;
  }

  /**
   * Returns a replacer of each key by its value.
   *
   * @throws IllegalArgumentException if a key is empty
   */
  public static Replacer of(Map<String, String> replacements) {
    Map<String, String> copy = new HashMap<>();
    requireNonNull(replacements, "replacements")
        .forEach(
            (key, value) ->
                copy.put(
                    requireNonNull(key, "key"),
                    requireNonNull(value, () -> "value of " + Messages.quote(key))));
    if (copy.containsKey("")) {
      throw new IllegalArgumentException("a key must not be empty");
    }
    return new Replacer(copy, false, false);
  }

  /**
   * Returns a copy that matches in any case. Letters fold one to one, so {@code Σ}, {@code σ} and
   * {@code ς} match each other, but {@code ß} does not match {@code ss}.
   *
   * @throws IllegalArgumentException if keys that differ only in case have different values
   */
  public Replacer ignoringCase() {
    return new Replacer(replacements, true, wholeWords);
  }

  /**
   * Returns a copy that matches only with no letter, digit, combining mark or underscore on either
   * side.
   */
  public Replacer wholeWords() {
    return new Replacer(replacements, ignoresCase, true);
  }

  /** Returns {@code text} with its keys replaced. */
  public String apply(CharSequence text) {
    return rules().apply(Texts.of(text));
  }

  /**
   * Copies {@code in} to {@code out} with its keys replaced, in memory proportional to the longest
   * key. Neither is closed or flushed.
   *
   * @return how many replacements were made
   */
  public long apply(Reader in, Writer out) throws IOException {
    return rules().apply(requireNonNull(in, "in"), requireNonNull(out, "out"));
  }
}
