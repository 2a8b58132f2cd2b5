package org.cookbook4j.text.unicode;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the words of a name, in whichever style it is written. */
public final class NameWords {
  private static final Pattern APOSTROPHE = Pattern.compile("(?<=[\\p{L}\\p{M}])['’](?=\\p{L})");
  private static final int NONE = ' ';

  private NameWords() {}

  /** Returns the words as they are spelled. */
  public static List<String> of(String name) {
    String text =
        name.indexOf('\'') < 0 && name.indexOf('’') < 0
            ? name
            : APOSTROPHE.matcher(name).replaceAll("");
    List<String> words = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int end = start;
      while (end < text.length() && continuesRun(text.codePointAt(end), end > start)) {
        end += Character.charCount(text.codePointAt(end));
      }
      if (end > start) {
        splitAtCapitals(text.substring(start, end), words);
      }
      start = end > start ? end : after(text, start);
    }
    return words;
  }

  private static boolean continuesRun(int c, boolean isInside) {
    return (c >= 'a' && c <= 'z')
        || Character.isLetterOrDigit(c)
        || Character.getType(c) == Character.LETTER_NUMBER
        || Character.getType(c) == Character.OTHER_NUMBER
        || (isInside && Texts.isMark(c));
  }

  private static boolean hasSmallLetter(String run) {
    for (int at = 0; at < run.length(); at++) {
      if (Character.isLowerCase(run.codePointAt(at))) {
        return true;
      }
    }
    return false;
  }

  private static void splitAtCapitals(String run, List<String> words) {
    boolean hasSmallLetter = hasSmallLetter(run);
    int start = 0;
    int before = run.codePointAt(0);
    for (int at = after(run, 0), c; at < run.length(); at += Character.charCount(c)) {
      c = run.codePointAt(at);
      if (Texts.isMark(c)) {
        continue;
      }
      boolean startsWord =
          isCapital(c)
              && (isCapital(before)
                  ? startsWordAfterAcronym(run, after(run, at))
                  : hasSmallLetter || Character.isLetter(before));
      if (startsWord) {
        words.add(run.substring(start, at));
        start = at;
      }
      before = c == 'ß' && isCapital(before) && at > after(run, start) ? before : c;
    }
    words.add(run.substring(start));
  }

  /** Small letters follow, other than the endings of {@code URLs} and {@code IPv6}. */
  private static boolean startsWordAfterAcronym(String run, int at) {
    int first = codePointAt(run, at);
    int second = first == NONE ? NONE : codePointAt(run, after(run, at));
    boolean isEnding =
        (first == 's' && !Character.isLowerCase(second))
            || (first == 'v' && Character.isDigit(second));
    // The sharp s has no usual capital, so it stands among capitals too.
    return Character.isLowerCase(first) && first != 'ß' && !isEnding;
  }

  private static boolean isCapital(int c) {
    return c < Texts.FIRST_NON_ASCII
        ? c >= 'A' && c <= 'Z'
        : Character.isUpperCase(c) || Character.isTitleCase(c);
  }

  private static int codePointAt(String run, int at) {
    return at < run.length() ? run.codePointAt(at) : NONE;
  }

  /** Returns the index after the letter at {@code at} and its marks. */
  private static int after(String run, int at) {
    int next = at + Character.charCount(run.codePointAt(at));
    while (next < run.length() && Texts.isMark(run.codePointAt(next))) {
      next += Character.charCount(run.codePointAt(next));
    }
    return next;
  }
}
