package org.cookbook4j.timemoney.words;

import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Cuts a text into tokens, each when it is first asked for. */
public final class Lexer {
  private static final String HAN_DIGITS = "〇一二三四五六七八九";
  private static final String HAN_TENS = "十廿卅";
  private static final int LONGEST_HAN_NUMBER = 4;

  final String text;
  final Vocabulary words;
  private final Map<String, ZoneId> zones;

  private Lexer(String text, Vocabulary words, Map<String, ZoneId> zones) {
    this.text = text;
    this.words = words;
    this.zones = zones;
  }

  /**
   * Returns the first token, which is the closing edge when the text is blank.
   *
   * @param zones the caller's own abbreviations, in upper case
   */
  public static Token first(String text, Vocabulary words, Map<String, ZoneId> zones) {
    return new Lexer(text, words, zones).edge(0).next();
  }

  /** Returns the first token of a whole text's translation, or null if it has none. */
  public static @Nullable Token translated(String text, Vocabulary words) {
    String english = words.phrases.translate(text);
    if (english.isEmpty()) {
      return null;
    }
    Lexer lexer = new Lexer(text, words, Map.of());
    Token edge = lexer.edge(0);
    lexer.append(edge, words.termsOf(english), 0, text.length(), Token.SPACE);
    return edge.next();
  }

  private Token edge(int at) {
    return new Token(this, at, at, Token.PARAGRAPH, Term.NOTHING, 0, 0);
  }

  void appendTo(Token last) {
    int gap = last.isEdge() ? Token.SPACE : Token.TOUCHING;
    for (int at = last.end; at < text.length(); at++) {
      char c = Chars.fold(text.charAt(at));
      if (c == ' ') {
        int breaks = text.charAt(at) == '\n' ? 1 : 0;
        gap = Math.min(Math.max(gap, Token.SPACE) + breaks, Token.PARAGRAPH);
      } else if (Chars.isDigit(c)) {
        last.append(number(at, gap));
        return;
      } else if (Chars.isLetter(c) || c == '〇') {
        appendWord(last, at, gap, c);
        return;
      } else if (c != Chars.IGNORED) {
        int end = at + Character.charCount(text.codePointAt(at));
        last.append(new Token(this, at, end, gap, Term.NOTHING, 0, Math.max(c, 1)));
        return;
      }
    }
    if (!last.isEdge() || last.end < text.length()) {
      last.append(edge(text.length()));
    }
  }

  private Token number(int start, int gap) {
    long value = 0;
    int end = start;
    for (; end < text.length(); end++) {
      char c = Chars.fold(text.charAt(end));
      if (!Chars.isDigit(c)) {
        break;
      }
      if (end - start < Digits.SIGNIFICANT) {
        value = value * 10 + (c - '0');
      }
    }
    return number(start, end, gap, end - start, value);
  }

  private Token number(int start, int end, int gap, int digits, long value) {
    return new Token(this, start, end, gap, Digits.termOf(digits, value), digits, value);
  }

  private void appendWord(Token last, int start, int gap, char first) {
    Vocabulary.Entry known = words.match(text, start);
    if (known != null && known.term().is(Kind.AREA) && continuesAt(known.end())) {
      known = Objects.requireNonNullElse(ZoneWords.Regions.WORDS.match(text, start), known);
    }
    Token numeral = known == null && Chars.isUnspaced(first) ? hanNumber(start, gap) : null;
    if (numeral != null) {
      last.append(numeral);
      return;
    }
    int end = known == null ? endOfWord(start, first) : known.end();
    Term term = withCallersZone(known == null ? Term.UNKNOWN : known.term(), start, end);
    if (term.translation.isEmpty()) {
      last.append(new Token(this, start, end, gap, term, 0, 0));
    } else {
      append(last, term.translation, start, end, gap);
    }
  }

  private void append(Token last, List<Term> translation, int start, int end, int gap) {
    Token token = last;
    for (int i = 0; i < translation.size(); i++) {
      int before = i == 0 ? gap : Token.SPACE;
      token = token.append(new Token(this, start, end, before, translation.get(i), 0, 0));
    }
  }

  private boolean continuesAt(int end) {
    return end < text.length() && (text.charAt(end) == '/' || Chars.isDigit(text.charAt(end)));
  }

  private int endOfWord(int start, char first) {
    int end = start + 1;
    while (end < text.length() && Chars.continues(first, Chars.fold(text.charAt(end)))) {
      end++;
    }
    return end;
  }

  private Term withCallersZone(Term term, int start, int end) {
    ZoneId zone =
        zones.isEmpty() ? null : zones.get(text.substring(start, end).toUpperCase(Locale.ROOT));
    if (zone == null) {
      return term;
    }
    Term mapped = term.copy().define(Kind.ZONE, 0).define(Kind.FULL, 0);
    mapped.forget(Kind.UTC);
    mapped.zone = new ZoneName.Exact(zone);
    return mapped;
  }

  /** Reads 二〇二一 digit by digit, 二十一 by tens, and the 元 of an era's first year. */
  private @Nullable Token hanNumber(int start, int gap) {
    if (text.startsWith("元年", start)) {
      return number(start, start + 1, gap, 1, 1);
    }
    int value = 0;
    int tens = 0;
    int end = start;
    for (; end < text.length() && end - start < LONGEST_HAN_NUMBER; end++) {
      char c = text.charAt(end);
      int digit = HAN_DIGITS.indexOf(c == '零' ? '〇' : c == '两' || c == '兩' ? '二' : c);
      if (digit >= 0 && (tens == 0 || value == 0)) {
        value = value * 10 + digit;
      } else if (HAN_TENS.indexOf(c) >= 0 && tens == 0 && value < 10) {
        tens = Math.max(value, HAN_TENS.indexOf(c) + 1) * 10;
        value = 0;
      } else {
        break;
      }
    }
    return end == start ? null : number(start, end, gap, tens > 0 ? 2 : end - start, tens + value);
  }
}
