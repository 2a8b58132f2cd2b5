package org.cookbook4j.timemoney.parse;

import org.jspecify.annotations.Nullable;

/** A number, word or symbol, linked to its neighbours. An edge token stands at each end. */
final class Token {
  /** Digits after these are counted but add nothing to the value. */
  static final int SIGNIFICANT_DIGITS = 18;

  private static final char NO_SYMBOL = Chars.IGNORED;

  final int start;
  final int end;
  final Term term;
  final char symbol;
  final int digits;
  final long value;
  private final Kind kind;

  /** Whether no space parts this token from the one before. */
  boolean glued;

  /** How many line breaks part this token from the one before. */
  int breaks;

  /** What a relative phrase of another language says, if this token is one. */
  @Nullable Phrase phrase;

  Token previous = this;
  Token next = this;

  private Token(Kind kind, int start, int end, Term term, char symbol, int digits, long value) {
    this.kind = kind;
    this.start = start;
    this.end = end;
    this.term = term;
    this.symbol = symbol;
    this.digits = digits;
    this.value = value;
  }

  static Token edge(int at) {
    return new Token(Kind.EDGE, at, at, Term.UNKNOWN, NO_SYMBOL, 0, 0);
  }

  static Token number(int start, int end, int digits, long value) {
    return new Token(Kind.NUMBER, start, end, Term.UNKNOWN, NO_SYMBOL, digits, value);
  }

  static Token word(int start, int end, Term term) {
    return new Token(Kind.WORD, start, end, term, NO_SYMBOL, 0, 0);
  }

  static Token symbol(int start, int end, char symbol) {
    return new Token(Kind.SYMBOL, start, end, Term.UNKNOWN, symbol, 0, 0);
  }

  /** Returns a copy with no neighbours. */
  Token copy() {
    Token copy = new Token(kind, start, end, term, symbol, digits, value);
    copy.glued = glued;
    copy.phrase = phrase;
    return copy;
  }

  /** Returns the token so many places on, or the closing edge. */
  Token ahead(int places) {
    Token token = this;
    for (int i = 0; i < places; i++) {
      token = token.next;
    }
    return token;
  }

  boolean isEdge() {
    return kind == Kind.EDGE;
  }

  boolean isWord() {
    return kind == Kind.WORD;
  }

  boolean isUnknownWord() {
    return kind == Kind.WORD && term == Term.UNKNOWN && phrase == null;
  }

  boolean isNumber() {
    return digits > 0;
  }

  /** Tells whether this is a number of one or two digits. */
  boolean isSmall() {
    return digits == 1 || digits == 2;
  }

  /** Tells whether this is a number from 1900 to 2099. */
  boolean looksLikeYear() {
    return digits == 4 && value >= 1900 && value < 2100;
  }

  boolean is(char c) {
    return symbol == c;
  }

  boolean isAnyOf(String symbols) {
    return kind == Kind.SYMBOL && symbols.indexOf(symbol) >= 0;
  }

  /** Tells whether this is {@code c}, touching the token before it and a number after it. */
  boolean joins(char c) {
    return symbol == c && joinsNumber();
  }

  boolean joinsAnyOf(String symbols) {
    return isAnyOf(symbols) && joinsNumber();
  }

  private boolean joinsNumber() {
    return glued && next.glued && next.isNumber();
  }

  boolean means(Meaning meaning) {
    return term.means(meaning);
  }

  int valueAs(Meaning meaning) {
    return term.value(meaning);
  }

  boolean labels(Field field) {
    return means(Meaning.LABEL) && valueAs(Meaning.LABEL) == field.index();
  }

  /** Returns the value of a number that is known to be short. */
  int intValue() {
    return (int) value;
  }

  /** Returns {@code count} digits of a number, from the digit at {@code from}. */
  int slice(int from, int count) {
    return (int) (value / powerOfTen(digits - from - count) % powerOfTen(count));
  }

  /** Reads the digits as those after a decimal point, and drops what is below a nanosecond. */
  int nanos() {
    int kept = Math.min(digits, SIGNIFICANT_DIGITS);
    return (int) (kept <= 9 ? value * powerOfTen(9 - kept) : value / powerOfTen(kept - 9));
  }

  private static long powerOfTen(int exponent) {
    long power = 1;
    for (int i = 0; i < exponent; i++) {
      power *= 10;
    }
    return power;
  }

  private enum Kind {
    EDGE,
    NUMBER,
    WORD,
    SYMBOL
  }
}
