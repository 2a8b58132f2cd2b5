package org.cookbook4j.debugging.syntax;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A word, literal or symbol.
 *
 * @param line its line in the document, or 0 if it belongs to the code that is put around a block
 */
public record Token(String text, int line) {
  /** The name that stands for what the author left out. Nothing declares it. */
  public static final String GAP = "$gap";

  static final String ELLIPSIS = "...";

  /** Gives each token a line of its own, so that the line of an error or a tree names its token. */
  public static String source(List<Token> tokens) {
    return tokens.stream().map(Token::text).collect(Collectors.joining("\n", "", "\n"));
  }

  /** Tells whether this is a name or a keyword. */
  public boolean isWord() {
    return !text.isEmpty() && Character.isJavaIdentifierStart(text.codePointAt(0));
  }

  /** Tells whether this could be the last token of a type's name. */
  public boolean mayEndType() {
    return isWord() || is(">", ">>", ">>>", "]");
  }

  /** Tells whether this is one of the texts. */
  public boolean is(String... texts) {
    return List.of(texts).contains(text);
  }

  /** Returns another token on the same line. */
  Token beside(String other) {
    return new Token(other, line);
  }

  boolean opens() {
    return is("(", "[", "{");
  }

  boolean closes() {
    return is(")", "]", "}");
  }
}
