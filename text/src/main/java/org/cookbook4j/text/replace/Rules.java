package org.cookbook4j.text.replace;

import static org.cookbook4j.text.replace.KeyAutomaton.NO_KEY;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.cookbook4j.common.Messages;
import org.jspecify.annotations.Nullable;

/** The compiled keys and values of a replacer, and where a match may start and end. */
public final class Rules {
  private final @Nullable IntUnaryOperator folding;
  private final @Nullable IntPredicate wordPart;
  private final int[] lengths;
  private final char[] values;
  private final int[] valueStarts;
  private final KeyAutomaton automaton;
  private final @Nullable FewKeys fewKeys;

  /** For each key, the longest shorter key that would end at an allowed place inside it. */
  private final int[] secondChoice;

  /**
   * Compiles the replacements.
   *
   * @param folding maps a code point to one of the same length, or is null for exact matching
   * @param wordPart tells what may not touch a match, or is null if anything may
   */
  public Rules(
      Map<String, String> replacements,
      @Nullable IntUnaryOperator folding,
      @Nullable IntPredicate wordPart) {
    this.folding = folding;
    this.wordPart = wordPart;
    Map<String, String> folded = foldKeys(replacements);
    String[] keys =
        folded.keySet().stream()
            .sorted(Comparator.comparingInt(String::length))
            .toArray(String[]::new);
    lengths = Stream.of(keys).mapToInt(String::length).toArray();
    StringBuilder allValues = new StringBuilder();
    valueStarts = new int[keys.length + 1];
    for (int key = 0; key < keys.length; key++) {
      valueStarts[key + 1] = allValues.append(folded.get(keys[key])).length();
    }
    values =
        Arrays.copyOf(allValues.toString().toCharArray(), allValues.length() + Pass.LEAST_COPY);
    automaton = new KeyAutomaton(keys);
    fewKeys =
        folding == null && wordPart == null && FewKeys.suit(keys)
            ? new FewKeys(keys, folded)
            : null;
    secondChoice = new int[keys.length];
    for (int key = 0; key < keys.length; key++) {
      int prefix = automaton.longestPrefixOf(key);
      boolean settled =
          prefix == NO_KEY || mayEnd(keys[key].toCharArray(), lengths[prefix], lengths[key]);
      secondChoice[key] = settled ? prefix : secondChoice[prefix];
    }
  }

  private Map<String, String> foldKeys(Map<String, String> replacements) {
    Map<String, String> folded = new HashMap<>();
    replacements.forEach(
        (key, value) -> {
          String earlier = folded.put(new String(fold(key.toCharArray(), key.length())), value);
          if (earlier != null && !earlier.equals(value)) {
            throw new IllegalArgumentException(
                "the key " + Messages.quote(key) + " has another value in another case");
          }
        });
    return folded;
  }

  /** Returns {@code text} with its keys replaced. */
  public String apply(String text) {
    if (fewKeys != null) {
      return fewKeys.apply(text);
    }
    // Joining pieces sizes the result once, and packs chars far faster than a StringBuilder does.
    List<String> pieces = new ArrayList<>();
    try {
      long count =
          new Pass(this, text.length(), (chars, length) -> pieces.add(new String(chars, 0, length)))
              .run(new StringReader(text));
      return count == 0 ? text : String.join("", pieces);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** Copies with the keys replaced, and returns how many were. */
  public long apply(Reader in, Writer out) throws IOException {
    return new Pass(this, Integer.MAX_VALUE, (chars, length) -> out.write(chars, 0, length))
        .run(in);
  }

  int longestLength() {
    return automaton.longestLength();
  }

  int length(int key) {
    return lengths[key];
  }

  /** Returns the values of all keys, end to end. */
  char[] values() {
    return values;
  }

  int valueStart(int key) {
    return valueStarts[key];
  }

  void scan(char[] text, int start, int end, int limit, int[] found) {
    automaton.scan(fold(text, limit), start, end, limit, found);
  }

  /** Returns the key to replace at {@code start}, given the longest one that is there. */
  int choose(int longest, char[] text, int start, int limit) {
    if (!mayStart(text, start)) {
      return NO_KEY;
    }
    return mayEnd(text, start + lengths[longest], limit) ? longest : secondChoice[longest];
  }

  private boolean mayStart(char[] text, int index) {
    return index == 0
        || (!splitsPair(text, index)
            && (wordPart == null || !wordPart.test(Character.codePointBefore(text, index))));
  }

  private boolean mayEnd(char[] text, int index, int limit) {
    return index == limit
        || (!splitsPair(text, index)
            && (wordPart == null || !wordPart.test(Character.codePointAt(text, index, limit))));
  }

  private static boolean splitsPair(char[] text, int index) {
    return Character.isSurrogatePair(text[index - 1], text[index]);
  }

  private char[] fold(char[] text, int length) {
    if (folding == null) {
      return text;
    }
    char[] folded = new char[length];
    for (int index = 0; index < length; ) {
      index +=
          Character.toChars(
              folding.applyAsInt(Character.codePointAt(text, index, length)), folded, index);
    }
    return folded;
  }
}
