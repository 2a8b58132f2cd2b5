package org.cookbook4j.timemoney.parse;

import org.cookbook4j.timemoney.grammar.Grammar;

/** The tokens around the place where a span may start, by index. It moves along a text. */
final class Window {
  /** The index of the token at which a span may start. */
  static final int START = Grammar.LOOK_BEHIND;

  final String text;
  final Settings settings;
  final Language language;

  private final Token[] tokens = new Token[Long.SIZE];
  private final String[] spellings = new String[Long.SIZE];
  private int filled;

  Window(String text, Settings settings, Language language) {
    this.text = text;
    this.settings = settings;
    this.language = language;
  }

  void moveTo(Token start) {
    Token token = start;
    for (int i = START; i >= 0; i--) {
      tokens[i] = token;
      spellings[i] = "";
      token = token.previous;
    }
    filled = START + 1;
  }

  /** Returns a token; past the end of the paragraph, that is an edge. */
  Token get(int index) {
    for (; filled <= index; filled++) {
      Token last = tokens[filled - 1];
      tokens[filled] = last.next.breaks > 1 ? Token.edge(last.end) : last.next;
      spellings[filled] = "";
    }
    return tokens[index];
  }

  /** Returns a word in small letters, with an underscore for each space in it. */
  String spelling(int index) {
    Token token = get(index);
    if (spellings[index].isEmpty()) {
      StringBuilder folded = new StringBuilder();
      for (int i = token.start; i < token.end; i++) {
        char c = Chars.fold(text.charAt(i));
        folded.append(c == ' ' ? '_' : c);
      }
      spellings[index] = folded.toString();
    }
    return spellings[index];
  }

  char firstChar(Token token) {
    return token.isEdge() ? ' ' : text.charAt(token.start);
  }
}
