package org.cookbook4j.timemoney.words;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A number, word or symbol, linked to its neighbours. An edge token stands at each end. */
public final class Token {
  /** What parts a token from the one before it. */
  public static final int TOUCHING = 0;

  public static final int SPACE = 1;
  public static final int LINE = 2;
  public static final int PARAGRAPH = 3;

  /** A token's features are its kinds, and then those that start at these places. */
  public static final int GAPS = Kind.ALL.size();

  public static final int LENGTHS = GAPS + PARAGRAPH + 1;
  public static final int SYMBOLS = LENGTHS + Digits.SIGNIFICANT + 1;

  /** Stands for each symbol outside ASCII. */
  public static final char OTHER_SYMBOL = 0x7f;

  public final int start;
  public final int end;
  public final byte gap;

  /** The length of a number, though at most 127. */
  public final byte digits;

  public final long value;

  final Term term;
  private final char symbol;
  private final Lexer lexer;
  private Token previous = this;
  private @Nullable Token next;

  /** A symbol has the term {@code NOTHING}, and its character as the value. */
  Token(Lexer lexer, int start, int end, int gap, Term term, int digits, long value) {
    this.lexer = lexer;
    this.start = start;
    this.end = end;
    this.gap = (byte) gap;
    this.term = term;
    this.digits = (byte) Math.min(digits, Byte.MAX_VALUE);
    this.value = value;
    symbol = term == Term.NOTHING ? (char) value : 0;
  }

  Token append(Token token) {
    next = token;
    token.previous = this;
    return token;
  }

  /** Returns the next token, which is cut from the text only now. The closing edge is its own. */
  public Token next() {
    if (next == null) {
      lexer.appendTo(this);
    }
    return next == null ? this : next;
  }

  /** Returns the token before this one. The opening edge is its own. */
  public Token previous() {
    return previous;
  }

  /** Returns a number that the tokens with the same features share. */
  public int shape() {
    int sort =
        symbol != 0
            ? -Math.min(symbol, OTHER_SYMBOL)
            : term.shape() << 5 | Math.min(digits, Digits.SIGNIFICANT);
    return sort << 2 | gap;
  }

  /** Returns all that a rule can ask of this token. */
  public BitSet features() {
    BitSet features = (BitSet) term.kinds.clone();
    features.set(GAPS + gap);
    features.set(LENGTHS + Math.min(digits, Digits.SIGNIFICANT), digits > 0);
    features.set(SYMBOLS + Math.min(symbol, OTHER_SYMBOL), symbol != 0);
    return features;
  }

  /** Tells whether this stands before the text or after it. */
  public boolean isEdge() {
    return start == end;
  }

  /** Tells whether no space parts this token from the one before. */
  public boolean touches() {
    return gap == TOUCHING;
  }

  /** Tells whether this is a number in digits or Han numerals. */
  public boolean isNumber() {
    return digits > 0;
  }

  /** Tells whether this can stand for something of a kind. */
  public boolean is(Kind kind) {
    return term.is(kind);
  }

  /** Tells whether this is of one of the kinds whose indexes are set. */
  public boolean isAnyOf(BitSet kinds) {
    return term.kinds.intersects(kinds);
  }

  /** Tells whether this is one of some symbols. */
  public boolean isAnyOf(String symbols) {
    return symbol != 0 && symbols.indexOf(symbol) >= 0;
  }

  /** Tells whether this is a word that the language does not list. */
  public boolean isUnknownWord() {
    return term.isUnknown();
  }

  /** Tells whether this is of a kind, or is an unknown word with an affix of that kind. */
  public boolean resembles(Kind kind) {
    return is(kind) || (isUnknownWord() && lexer.words.hasAffix(kind, text()));
  }

  /** Returns a number's value, or what a word means as one of its kinds. */
  public int valueAs(Kind kind) {
    return digits > 0 ? (int) value : term.value(kind);
  }

  /** Returns the zone that this word names. */
  public @Nullable ZoneName zone() {
    return term.zone;
  }

  /** Returns the token as it is written. */
  public String text() {
    return lexer.text.substring(start, end);
  }

  /** Returns the first character as it is written, or a space for an edge. */
  public char initial() {
    return isEdge() ? ' ' : lexer.text.charAt(start);
  }

  /** Tells whether this is in a script that puts no space between words. */
  public boolean isUnspaced() {
    return Chars.isUnspaced(initial());
  }

  /** Returns {@code count} digits of a number, from the digit at {@code from}. */
  public int slice(int from, int count) {
    return (int) (value / Digits.power(digits - from - count) % Digits.power(count));
  }

  /** Reads the digits as those after a decimal point, and drops what is below a nanosecond. */
  public int nanos() {
    int kept = Math.min(digits, Digits.SIGNIFICANT);
    return (int) (kept <= 9 ? value * Digits.power(9 - kept) : value / Digits.power(kept - 9));
  }
}
