package org.cookbook4j.text;

import static java.util.Objects.requireNonNull;

import com.ibm.icu.text.Normalizer2;
import java.text.Normalizer;
import java.util.Map;
import org.cookbook4j.text.unicode.Normalization;
import org.cookbook4j.text.unicode.Texts;

/**
 * Compares and simplifies text that can be spelled in more than one way.
 *
 * <pre>{@code
 * jshell> Unicode.stripAccents("Łódź, Ærø, Việt")
 * "Lodz, Æro, Viet"
 * }</pre>
 *
 * <p>For the four standard normalization forms use {@link Normalizer}.
 */
public final class Unicode {
  /**
   * The general diacritics. Marks that belong to one script, such as vowel signs, are not accents.
   */
  private static final CharSet ACCENTS =
      CharSet.range(0x0300, 0x036F)
          .union(CharSet.range(0x1AB0, 0x1AFF))
          .union(CharSet.range(0x1DC0, 0x1DFF))
          .union(CharSet.range(0xFE20, 0xFE2F));

  /** Unicode gives letters with a stroke no decomposition. */
  private static final Translator STROKES =
      Translator.of("ØøŁłĐđĦħŦŧƗɨɄʉƵƶǤǥ", "OoLlDdHhTtIiUuZzGg");

  /** Latin letters that have no accent to take off. */
  private static final Replacer SPELLED_OUT =
      Replacer.of(Map.of("æ", "ae", "œ", "oe", "þ", "th", "ð", "d", "ı", "i"));

  private Unicode() {}

  /**
   * Tells whether two texts are canonically equivalent, as a composed and a decomposed {@code é}
   * are.
   */
  public static boolean equivalent(CharSequence first, CharSequence second) {
    return decompose(requireNonNull(first, "first").toString())
        .equals(decompose(requireNonNull(second, "second").toString()));
  }

  /**
   * Returns {@code text} in NFC, with accents and strokes taken off its letters. Hangul, kana,
   * Indic vowel signs and symbols such as {@code ≠} stay as they are.
   */
  public static String stripAccents(CharSequence text) {
    String string = Texts.of(text);
    if (Texts.isAscii(string)) {
      return string;
    }
    StringBuilder out = new StringBuilder(string.length());
    boolean onLetter = false;
    for (int codePoint : decompose(string).codePoints().toArray()) {
      onLetter = Texts.isMark(codePoint) ? onLetter : Character.isLetter(codePoint);
      if (!onLetter || !ACCENTS.contains(codePoint)) {
        out.appendCodePoint(codePoint);
      }
    }
    return Normalization.apply(Normalizer2.getNFCInstance(), STROKES.apply(out));
  }

  /**
   * Returns a key under which texts match whatever their case, accents, ligatures, character widths
   * and invisible characters: Unicode's NFKC_Casefold, then {@link #stripAccents}. It is not for
   * display.
   */
  public static String normalizeForSearch(CharSequence text) {
    String string = Texts.of(text);
    return Texts.isAscii(string)
        ? Cases.fold(string)
        : stripAccents(Normalization.apply(Normalizer2.getNFKCCasefoldInstance(), string));
  }

  /** As {@link #normalizeForSearch}, with spaces for symbols, and letters such as æ spelled out. */
  static String inPlainLetters(String text) {
    if (Texts.isAscii(text)) {
      return Cases.fold(text);
    }
    // Symbols go first, or the folding would turn a trade mark sign into letters.
    StringBuilder words = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> words.appendCodePoint(Character.getType(c) == Character.OTHER_SYMBOL ? ' ' : c));
    return SPELLED_OUT.apply(normalizeForSearch(words));
  }

  private static String decompose(String text) {
    return Texts.isAscii(text) ? text : Normalization.apply(Normalizer2.getNFDInstance(), text);
  }
}
