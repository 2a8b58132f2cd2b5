package org.cookbook4j.sorting.natural;

/**
 * A file name as GNU {@code sort -V} sees it, which the coreutils manual describes under "Version
 * sort ordering".
 *
 * @param name the name as it was given
 * @param rank puts the empty name first, then {@code .}, {@code ..} and hidden files
 * @param stem the name without its extensions, which count only between equal stems
 * @param whole the name with its extensions
 */
record VersionedName(String name, int rank, String stem, String whole) {
  static VersionedName of(String name) {
    int rank =
        switch (name) {
          case "" -> 0;
          case "." -> 1;
          case ".." -> 2;
          default -> name.startsWith(".") ? 3 : 4;
        };
    return new VersionedName(
        name, rank, endingInNumber(name.substring(0, endOfStem(name))), endingInNumber(name));
  }

  /** An extension is a dot, a letter or tilde, and any more of those or digits. */
  private static int endOfStem(String name) {
    int end = name.length();
    for (int i = end - 1; i >= 0; i--) {
      char c = name.charAt(i);
      if (c == '.' && i + 1 < end && mayStartExtension(name.charAt(i + 1))) {
        end = i;
      } else if (!mayStartExtension(c) && (c < '0' || c > '9')) {
        break;
      }
    }
    return end;
  }

  private static boolean mayStartExtension(char c) {
    return c == '~' || NaturalSyntax.isAsciiLetter(c);
  }

  /** A missing number counts as zero. */
  private static String endingInNumber(String text) {
    return !text.isEmpty() && NaturalSyntax.digitAt(text, text.length() - 1) >= 0
        ? text
        : text + "0";
  }

  int compareTo(VersionedName other, NaturalSyntax syntax) {
    int order = rank - other.rank;
    order = order != 0 ? order : syntax.compareSymbols(stem, other.stem);
    return order != 0 ? order : syntax.compareSymbols(whole, other.whole);
  }
}
