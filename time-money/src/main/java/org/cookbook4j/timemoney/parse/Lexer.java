package org.cookbook4j.timemoney.parse;

import org.jspecify.annotations.Nullable;

/** Cuts a text into tokens in one pass. */
final class Lexer {
  private static final String HAN_DIGITS = "〇一二三四五六七八九";
  private static final int LONGEST_HAN_NUMBER = 4;

  private Lexer() {}

  /** Returns the first token, which is the closing edge when the text is blank. */
  static Token tokenize(String text, Language language) {
    Token first = tokenize(text, language.words, null);
    return language.isEnglish() || isPlainDate(first)
        ? first
        : tokenize(text, language.words, language.phrases());
  }

  /** A language's relative phrases are slow to load, and most of its dates need none. */
  private static boolean isPlainDate(Token first) {
    boolean dated = false;
    for (Token token = first; !token.isEdge(); token = token.next) {
      if (token.isUnknownWord()) {
        return false;
      }
      dated |= token.means(Meaning.MONTH) || token.labels(Field.MONTH) || token.joinsAnyOf("/-:.");
    }
    return dated;
  }

  private static Token tokenize(String text, Vocabulary words, @Nullable Phrases phrases) {
    Token opening = Token.edge(0);
    Token last = opening;
    boolean glued = false;
    int breaks = 0;
    int at = 0;
    while (at < text.length()) {
      char c = Chars.fold(text.charAt(at));
      if (c == ' ' || c == Chars.IGNORED) {
        glued &= c != ' ';
        breaks += text.charAt(at) == '\n' ? 1 : 0;
        at++;
      } else {
        Token token = Chars.isDigit(c) ? number(text, at) : other(text, at, c, words);
        last = append(last, phrases == null ? token : phrases.extend(token, text));
        last.glued = glued;
        last.breaks = breaks;
        glued = true;
        breaks = 0;
        at = last.end;
      }
    }
    append(last, Token.edge(text.length()));
    return opening.next;
  }

  /** Returns a copy of the tokens from {@code first} up to {@code after}, between new edges. */
  static Token excerpt(Token first, Token after) {
    Token opening = Token.edge(first.start);
    Token last = opening;
    for (Token token = first; token != after; token = token.next) {
      last = append(last, token.copy());
    }
    append(last, Token.edge(last.end));
    opening.next.glued = false;
    return opening.next;
  }

  private static Token append(Token last, Token token) {
    last.next = token;
    token.previous = last;
    return token;
  }

  private static Token number(String text, int start) {
    long value = 0;
    int end = start;
    for (; end < text.length(); end++) {
      char c = Chars.fold(text.charAt(end));
      if (!Chars.isDigit(c)) {
        break;
      }
      if (end - start < Token.SIGNIFICANT_DIGITS) {
        value = value * 10 + (c - '0');
      }
    }
    return Token.number(start, end, end - start, value);
  }

  private static Token other(String text, int start, char first, Vocabulary words) {
    if (!Chars.isLetter(first) && first != '〇') {
      return Token.symbol(start, start + Character.charCount(text.codePointAt(start)), first);
    }
    Token known = words.match(text, start);
    if (known == null && Chars.isUnspaced(first)) {
      known = hanNumber(text, start);
    }
    if (known != null) {
      return known;
    }
    int end = start + 1;
    while (end < text.length() && Chars.continues(first, Chars.fold(text.charAt(end)))) {
      end++;
    }
    return Token.word(start, end, Term.UNKNOWN);
  }

  /** Reads 二〇二一 digit by digit, 二十一 by tens, and the 元 of an era's first year. */
  private static @Nullable Token hanNumber(String text, int start) {
    if (text.startsWith("元年", start)) {
      return Token.number(start, start + 1, 1, 1);
    }
    int value = 0;
    int tens = 0;
    int end = start;
    for (; end < text.length() && end - start < LONGEST_HAN_NUMBER; end++) {
      char c = text.charAt(end);
      int digit = c == '零' ? 0 : HAN_DIGITS.indexOf(c);
      if (digit >= 0) {
        value = value * 10 + digit;
      } else if (c == '十' && tens == 0) {
        tens = Math.max(value, 1) * 10;
        value = 0;
      } else {
        break;
      }
    }
    return end == start ? null : Token.number(start, end, tens > 0 ? 2 : end - start, tens + value);
  }
}
