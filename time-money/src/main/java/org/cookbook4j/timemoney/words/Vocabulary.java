package org.cookbook4j.timemoney.words;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A trie of words and phrases, whatever their case and accents, and with a hyphen or a space
 * between their words. It is filled once and then only read.
 */
public final class Vocabulary {
  record Entry(Term term, int end) {}

  /** So "as" and "bed" do not have the endings "s" and "ed". */
  private static final int SHORTEST_STEM = 3;

  final WholePhrases phrases = new WholePhrases();
  private final Node root = new Node();
  private final Map<Kind, List<String>> affixes = new EnumMap<>(Kind.class);

  Vocabulary() {}

  /** Gives a word a meaning. A point at its end is optional, and a star stands for a stem. */
  void define(Kind kind, int value, String word) {
    if (word.contains("*")) {
      affixes.computeIfAbsent(kind, unused -> new ArrayList<>()).add(word);
    } else {
      spellings(word).forEach(term -> term.define(kind, value));
    }
  }

  /** Lets a phrase stand for some English words, unless it has a meaning of its own. */
  void translate(String phrase, String english) {
    for (Term term : spellings(phrase)) {
      if (term.isUnknown() && term.translation.isEmpty()) {
        term.translation = termsOf(english);
      }
    }
  }

  /** Returns the meanings of some English words and numbers, all of which are known. */
  List<Term> termsOf(String english) {
    List<Term> terms = new ArrayList<>();
    for (String word : english.split(" ", -1)) {
      terms.add(
          Chars.isDigit(word.charAt(0))
              ? Term.word().define(Kind.SPELLED, Integer.parseInt(word))
              : requireNonNull(match(word, 0)).term());
    }
    return terms;
  }

  /** Returns the entries for a word, with its closing point and without. */
  List<Term> spellings(String word) {
    return word.endsWith(".")
        ? List.of(term(word), term(word.substring(0, word.length() - 1)))
        : List.of(term(word));
  }

  /** Returns the entry for a word, which is added if it is new. */
  Term term(String word) {
    Node node = root;
    char last = ' ';
    for (int i = 0; i < word.length(); i++) {
      char c = key(word, i, last);
      if (c != Chars.IGNORED) {
        node = node.childOrNew(c);
        last = c;
      }
    }
    if (node.term == null) {
      node.term = Term.word();
    }
    return node.term;
  }

  /** Returns the longest entry that starts at {@code start} and ends where a word ends. */
  @Nullable Entry match(String text, int start) {
    Term longest = null;
    int end = start;
    Node node = root;
    char last = ' ';
    for (int i = start; node != null; i++) {
      char c = i < text.length() ? key(text, i, last) : '\0';
      if (c == Chars.IGNORED) {
        continue;
      }
      if (node.term != null && endsWord(text, i, last, c)) {
        longest = node.term;
        end = i;
      }
      node = i < text.length() ? node.child(c) : null;
      last = c;
    }
    return longest == null ? null : new Entry(longest, end);
  }

  private static char key(String text, int at, char last) {
    char c = Chars.fold(text.charAt(at));
    if (c == '-' && at + 1 < text.length() && Character.isLetter(text.charAt(at + 1))) {
      return Chars.isLetter(last) ? ' ' : c;
    }
    return c == ' ' && last == ' ' ? Chars.IGNORED : c;
  }

  /** "4thMarch" is three tokens. */
  private static boolean endsWord(String text, int at, char last, char next) {
    return !Chars.continues(last, next)
        || (Character.isUpperCase(text.charAt(at))
            && Character.isLowerCase(text.charAt(at - 1))
            && at + 1 < text.length()
            && Character.isLowerCase(text.charAt(at + 1)));
  }

  boolean hasAffix(Kind kind, String word) {
    for (String affix : affixes.getOrDefault(kind, List.of())) {
      int length = affix.length() - 1;
      boolean fits =
          affix.startsWith("*")
              ? word.regionMatches(word.length() - length, affix, 1, length)
              : word.regionMatches(0, affix, 0, length);
      if (fits && word.length() >= length + SHORTEST_STEM) {
        return true;
      }
    }
    return false;
  }

  private static final class Node {
    private char[] keys = {};
    private Node[] children = {};

    /** A bit for each of a to z that has a child. Those children come first, in order. */
    private int letters;

    @Nullable Term term;

    @Nullable Node child(char key) {
      if (key >= 'a' && key <= 'z') {
        int bit = 1 << (key - 'a');
        return (letters & bit) == 0 ? null : children[Integer.bitCount(letters & (bit - 1))];
      }
      int found = Arrays.binarySearch(keys, key);
      return found < 0 ? null : children[Integer.bitCount(letters) + found];
    }

    Node childOrNew(char key) {
      Node known = child(key);
      if (known != null) {
        return known;
      }
      int at;
      if (key >= 'a' && key <= 'z') {
        at = Integer.bitCount(letters & ((1 << (key - 'a')) - 1));
        letters |= 1 << (key - 'a');
      } else {
        at = Integer.bitCount(letters) - Arrays.binarySearch(keys, key) - 1;
        keys = Arrays.copyOf(keys, keys.length + 1);
        keys[keys.length - 1] = key;
        Arrays.sort(keys);
      }
      children = Arrays.copyOf(children, children.length + 1);
      System.arraycopy(children, at, children, at + 1, children.length - at - 1);
      children[at] = new Node();
      return children[at];
    }
  }
}
