package org.cookbook4j.text;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.CaseMap;
import java.util.Locale;
import org.cookbook4j.text.unicode.Texts;

/**
 * Letter case by Unicode's rules, whatever the default locale.
 *
 * <pre>{@code
 * jshell> Cases.title("we'll MEET at jean-luc's")
 * "We'll Meet At Jean-Luc's"
 * jshell> Cases.fold("Straße")
 * "strasse"
 * }</pre>
 *
 * <p>A result may be longer than its input. The tests are false for text with no cased letter.
 */
public final class Cases {

  private static final int CAPITAL_SIGMA = 'Σ';
  private static final int ASCII_CASE_BIT = 'a' - 'A';

  private Cases() {}

  /**
   * Returns the full case folding: two texts are equal but for case when their foldings are equal.
   */
  public static String fold(CharSequence text) {
    String string = Texts.of(text);
    return Texts.isAscii(string)
        ? string.toLowerCase(Locale.ROOT)
        : UCharacter.foldCase(string, UCharacter.FOLD_CASE_DEFAULT);
  }

  /** Returns the simple case folding, which never changes the length. */
  static int foldSimply(int codePoint) {
    return codePoint < Texts.FIRST_NON_ASCII
        ? Character.toLowerCase(codePoint)
        : UCharacter.foldCase(codePoint, UCharacter.FOLD_CASE_DEFAULT);
  }

  /** Puts the first character in title case and the rest in lower case. */
  public static String capitalize(CharSequence text) {
    String string = Texts.of(text);
    if (!Texts.isAscii(string)) {
      return CaseMap.toTitle().wholeString().noBreakAdjustment().apply(Locale.ROOT, null, string);
    }
    return string.isEmpty()
        ? string
        : Character.toUpperCase(string.charAt(0)) + string.substring(1).toLowerCase(Locale.ROOT);
  }

  /** Capitalizes each word: a run of letters and digits, with any apostrophes inside it. */
  public static String title(CharSequence text) {
    String string = Texts.of(text);
    // A word of ASCII keeps its length, and so is changed in place.
    char[] chars = string.toCharArray();
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (int start = 0; start < chars.length; ) {
      int end = capitalizeAscii(chars, start);
      if (end == chars.length || (chars[end] < Texts.FIRST_NON_ASCII && chars[end] != '\'')) {
        start = end + 1;
      } else if (Character.isLetterOrDigit(string.codePointAt(start))) {
        end = endOfWord(string, start);
        out.append(chars, copied, start - copied).append(capitalize(string.substring(start, end)));
        copied = end;
        start = end;
      } else {
        start += Character.charCount(string.codePointAt(start));
      }
    }
    return copied == 0
        ? new String(chars)
        : out.append(chars, copied, chars.length - copied).toString();
  }

  /** Returns the end of the ASCII letters and digits at {@code start}. */
  private static int capitalizeAscii(char[] chars, int start) {
    int end = start;
    for (; end < chars.length; end++) {
      int lower = chars[end] | ASCII_CASE_BIT;
      if (lower >= 'a' && lower <= 'z') {
        chars[end] = (char) (end == start ? lower ^ ASCII_CASE_BIT : lower);
      } else if (chars[end] < '0' || chars[end] > '9') {
        break;
      }
    }
    return end;
  }

  private static int endOfWord(String text, int start) {
    int end = start;
    while (end < text.length()) {
      int c = text.codePointAt(end);
      int next = end + Character.charCount(c);
      boolean innerApostrophe =
          (c == '\'' || c == '’')
              && next < text.length()
              && Character.isLetter(text.codePointAt(next));
      if (!Character.isLetterOrDigit(c) && !Texts.isMark(c) && !innerApostrophe) {
        break;
      }
      end = next;
    }
    return end;
  }

  /** Turns upper case into lower and lower into upper. */
  public static String swap(CharSequence text) {
    String string = Texts.of(text);
    StringBuilder out = new StringBuilder(string.length());
    boolean afterLetter = false;
    for (int index = 0; index < string.length(); ) {
      int c = string.codePointAt(index);
      index += Character.charCount(c);
      if (c < Texts.FIRST_NON_ASCII) {
        out.append((char) (isCased(c) ? c ^ ASCII_CASE_BIT : c));
      } else {
        out.append(
            c == CAPITAL_SIGMA && afterLetter && !startsWithCased(string, index) ? "ς" : swap(c));
      }
      afterLetter = isCaseIgnorable(c) ? afterLetter : isCased(c);
    }
    return out.toString();
  }

  private static String swap(int c) {
    String letter = Character.toString(c);
    if (isUpperCase(c)) {
      return UCharacter.toLowerCase(Locale.ROOT, letter);
    }
    return isLowerCase(c) ? UCharacter.toUpperCase(Locale.ROOT, letter) : letter;
  }

  private static boolean startsWithCased(String text, int start) {
    int index = start;
    while (index < text.length() && isCaseIgnorable(text.codePointAt(index))) {
      index = text.offsetByCodePoints(index, 1);
    }
    return index < text.length() && isCased(text.codePointAt(index));
  }

  /** Tells whether every cased letter is in lower case. */
  public static boolean isLower(CharSequence text) {
    return hasCased(text) && text.codePoints().filter(Cases::isCased).allMatch(Cases::isLowerCase);
  }

  /** Tells whether every cased letter is in upper case. */
  public static boolean isUpper(CharSequence text) {
    return hasCased(text) && text.codePoints().filter(Cases::isCased).allMatch(Cases::isUpperCase);
  }

  /** Tells whether {@link #title} would change nothing. */
  public static boolean isTitle(CharSequence text) {
    return hasCased(text) && title(text).contentEquals(text);
  }

  /** Tells whether {@link #capitalize} would change nothing. */
  public static boolean isCapitalized(CharSequence text) {
    return hasCased(text) && capitalize(text).contentEquals(text);
  }

  private static boolean hasCased(CharSequence text) {
    return Texts.of(text).codePoints().anyMatch(Cases::isCased);
  }

  private static boolean isCased(int c) {
    return c < Texts.FIRST_NON_ASCII
        ? (char) ((c | ASCII_CASE_BIT) - 'a') <= 'z' - 'a'
        : UCharacter.hasBinaryProperty(c, UProperty.CASED);
  }

  private static boolean isUpperCase(int c) {
    return c < Texts.FIRST_NON_ASCII ? Character.isUpperCase(c) : UCharacter.isUUppercase(c);
  }

  private static boolean isLowerCase(int c) {
    return c < Texts.FIRST_NON_ASCII ? Character.isLowerCase(c) : UCharacter.isULowercase(c);
  }

  private static boolean isCaseIgnorable(int c) {
    return c < Texts.FIRST_NON_ASCII
        ? c == '\'' || c == '.' || c == ':' || c == '^' || c == '`'
        : UCharacter.hasBinaryProperty(c, UProperty.CASE_IGNORABLE);
  }
}
