package org.cookbook4j.timemoney.parse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A trie of folded words and phrases. It is filled once and then only read. */
final class Vocabulary {
  private final Node root = new Node();

  /** Gives each of the comma-separated {@code words} a meaning that has no value. */
  void define(Meaning meaning, String words) {
    define(meaning, 0, words);
  }

  void define(Meaning meaning, int value, String words) {
    for (String word : words.split(",", -1)) {
      term(word).define(meaning, value);
    }
  }

  /** Numbers the groups between bars from {@code first} up. */
  void defineSeries(Meaning meaning, int first, String groups) {
    int value = first;
    for (String words : groups.split("\\|", -1)) {
      define(meaning, value++, words);
    }
  }

  /** Returns the entry for a word, which is added if it is new. */
  Term term(String word) {
    Node node = root;
    for (int i = 0; i < word.length(); i++) {
      char c = Chars.fold(word.charAt(i));
      if (c != Chars.IGNORED) {
        node = node.childOrNew(c);
      }
    }
    if (node.term == null) {
      node.term = new Term();
    }
    return node.term;
  }

  /** Returns the longest entry that starts at {@code start} and ends where a word ends. */
  @Nullable Token match(String text, int start) {
    Term longest = null;
    int end = start;
    Node node = root;
    char last = ' ';
    for (int i = start; node != null; i++) {
      char c = i < text.length() ? Chars.fold(text.charAt(i)) : '\0';
      if (c == Chars.IGNORED || (c == ' ' && last == ' ')) {
        continue;
      }
      if (node.term != null && (!Chars.continues(last, c) || isCamelHump(text, i))) {
        longest = node.term;
        end = i;
      }
      node = i < text.length() ? node.child(c) : null;
      last = c;
    }
    return longest == null ? null : Token.word(start, end, longest);
  }

  /** "4thMarch" is three tokens. */
  private static boolean isCamelHump(String text, int at) {
    return Character.isUpperCase(text.charAt(at))
        && Character.isLowerCase(text.charAt(at - 1))
        && at + 1 < text.length()
        && Character.isLowerCase(text.charAt(at + 1));
  }

  private static final class Node {
    private char[] keys = {};
    private Node[] children = {};
    @Nullable Term term;

    @Nullable Node child(char key) {
      for (int i = 0; i < keys.length; i++) {
        if (keys[i] == key) {
          return children[i];
        }
      }
      return null;
    }

    Node childOrNew(char key) {
      Node child = child(key);
      if (child == null) {
        child = new Node();
        keys = Arrays.copyOf(keys, keys.length + 1);
        children = Arrays.copyOf(children, keys.length);
        keys[keys.length - 1] = key;
        children[keys.length - 1] = child;
      }
      return child;
    }
  }
}
