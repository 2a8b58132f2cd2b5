package org.cookbook4j.text.similar;

/**
 * An edit distance in which common slips cost less than rare ones. The costs were set by judgement,
 * and checked against codespell's list of real misspellings, as docs/performance.md describes.
 */
public final class Slips {
  private static final int DOUBLING = 8;
  private static final int SWAP = 11;
  private static final int MISSING_VOWEL = 12;
  private static final int MISSING_LETTER = 13;
  private static final int WRONG_VOWEL = 18;
  private static final int EXTRA_LETTER = 18;
  private static final int LIKE_LETTER = 19;
  private static final int WRONG_LETTER = 24;

  /** No edit costs less. */
  static final int LEAST_COST = DOUBLING;

  /** People seldom get the first letter wrong. */
  private static final int AT_THE_START = 6;

  // Sets of letters, with a bit for each of a to z.
  private static final int VOWELS = bitsOf("aeiouy");
  private static final String SOUNDS = "csz ckq mn dt bp fv gj";
  private static final String QWERTY_NEIGHBOURS =
      "qwa was wes esd erd rdf rtf tfg tyg ygh yuh uhj uij ijk iok okl opl "
          + "asz szx sdx dxc dfc fcv fgv gvb ghb hbn hjn jnm jkm";
  private static final int[] LIKE_SOUNDS = alike(SOUNDS);
  private static final int[] LIKE_SOUNDS_OR_KEYS = alike(SOUNDS + " " + QWERTY_NEIGHBOURS);

  private Slips() {}

  /** Returns how many typed letters the word can lack, if some others were left out as well. */
  static int mostStrayLetters(int cost, int leftOut) {
    return (cost - leftOut * LEAST_COST) / Math.min(EXTRA_LETTER, WRONG_VOWEL);
  }

  /** Returns how many of the word's letters can be untyped, if some others were added as well. */
  static int mostLackingLetters(int cost, int added) {
    return (cost - added * LEAST_COST) / MISSING_VOWEL;
  }

  /** Returns 1 for no slip, less about the share of the typed letters that the cost would spoil. */
  static double score(int cost, int typedLetters) {
    return Math.max(0, 1 - (double) cost / (WRONG_LETTER * typedLetters + AT_THE_START));
  }

  /** Returns the cost of typing {@code typed} for {@code meant}. */
  static int cost(int[] typed, int[] meant) {
    return cost(typed, meant, LIKE_SOUNDS);
  }

  /**
   * As {@link #cost}, for text that was copied: a key beside the right one is a likely slip too.
   */
  public static int costOfCopying(String typed, String meant) {
    return cost(typed.codePoints().toArray(), meant.codePoints().toArray(), LIKE_SOUNDS_OR_KEYS);
  }

  private static int cost(int[] typed, int[] meant, int[] alike) {
    int[] older = new int[meant.length + 1];
    int[] previous = new int[meant.length + 1];
    int[] row = new int[meant.length + 1];
    int[] missing = new int[meant.length];
    for (int j = 0; j < meant.length; j++) {
      missing[j] =
          isDoubled(meant, j) ? DOUBLING : isVowel(meant[j]) ? MISSING_VOWEL : MISSING_LETTER;
      previous[j + 1] = previous[j] + missing[j];
    }
    for (int i = 0; i < typed.length; i++) {
      int extra = isDoubled(typed, i) ? DOUBLING : EXTRA_LETTER;
      row[0] = previous[0] + extra;
      for (int j = 0; j < meant.length; j++) {
        int least = Math.min(previous[j + 1] + extra, row[j] + missing[j]);
        if (previous[j] < least) {
          least = Math.min(least, previous[j] + change(typed[i], meant[j], alike));
        }
        if (i > 0 && j > 0 && typed[i] == meant[j - 1] && typed[i - 1] == meant[j]) {
          least = Math.min(least, older[j - 1] + SWAP);
        }
        row[j + 1] = least;
      }
      int[] spare = older;
      older = previous;
      previous = row;
      row = spare;
    }
    boolean startsAlike = typed.length > 0 && meant.length > 0 && typed[0] == meant[0];
    return previous[meant.length] + (startsAlike ? 0 : AT_THE_START);
  }

  private static int change(int typed, int meant, int[] alike) {
    if (typed == meant) {
      return 0;
    } else if (isVowel(typed) && isVowel(meant)) {
      return WRONG_VOWEL;
    }
    return isLower(typed) && isLower(meant) && (alike[typed - 'a'] >>> (meant - 'a') & 1) != 0
        ? LIKE_LETTER
        : WRONG_LETTER;
  }

  private static boolean isDoubled(int[] word, int index) {
    return index > 0 && word[index] == word[index - 1];
  }

  private static boolean isVowel(int c) {
    return isLower(c) && (VOWELS >>> (c - 'a') & 1) != 0;
  }

  private static boolean isLower(int c) {
    return c >= 'a' && c <= 'z';
  }

  private static int bitsOf(String letters) {
    return letters.chars().map(c -> 1 << (c - 'a')).sum();
  }

  private static int[] alike(String groups) {
    int[] alike = new int['z' - 'a' + 1];
    for (String group : groups.split(" ", -1)) {
      group.chars().forEach(c -> alike[c - 'a'] |= bitsOf(group));
    }
    return alike;
  }
}
