package org.cookbook4j.text.unicode;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the words of a name, in whichever style it is written. */
public final class NameWords {
  private static final Pattern APOSTROPHE = Pattern.compile("(?<=[\\p{L}\\p{M}])['’](?=\\p{L})");
  private static final Pattern RUN = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}\\p{M}]*+");
  private static final int NONE = ' ';

  private NameWords() {}

  /** Returns the words as they are spelled. */
  public static List<String> of(String name) {
    List<String> words = new ArrayList<>();
    RUN.matcher(APOSTROPHE.matcher(name).replaceAll(""))
        .results()
        .forEach(run -> splitAtCapitals(run.group(), words));
    return words;
  }

  private static void splitAtCapitals(String run, List<String> words) {
    boolean hasSmallLetter = run.codePoints().anyMatch(Character::isLowerCase);
    int start = 0;
    int before = run.codePointAt(0);
    for (int at = after(run, 0); at < run.length(); at = after(run, at)) {
      int c = run.codePointAt(at);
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
    return Character.isUpperCase(c) || Character.isTitleCase(c);
  }

  private static int codePointAt(String run, int at) {
    return at < run.length() ? run.codePointAt(at) : NONE;
  }

  /** Returns the index after the letter at {@code at} and its marks. */
  private static int after(String run, int at) {
    int next = run.offsetByCodePoints(at, 1);
    while (next < run.length() && Texts.isMark(run.codePointAt(next))) {
      next = run.offsetByCodePoints(next, 1);
    }
    return next;
  }
}
