package org.cookbook4j.text;

import java.io.Serial;
import java.io.Serializable;
import org.cookbook4j.text.unicode.Texts;
import org.jspecify.annotations.Nullable;

/**
 * A string that keeps its spelling, but is equal, hashed and ordered by its {@linkplain Cases#fold
 * folding}.
 *
 * <pre>{@code
 * jshell> CaselessString.of("Straße").equals(CaselessString.of("STRASSE"))
 * true
 * }</pre>
 */
public final class CaselessString implements Comparable<CaselessString>, Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final String spelling;
  private final String folded;

  private CaselessString(String spelling) {
    this.spelling = spelling;
    this.folded = Cases.fold(spelling);
  }

  /** Returns {@code text} as a key. */
  public static CaselessString of(CharSequence text) {
    return new CaselessString(Texts.of(text));
  }

  @Override
  public int compareTo(CaselessString other) {
    return folded.compareTo(other.folded);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CaselessString key && folded.equals(key.folded);
  }

  @Override
  public int hashCode() {
    return folded.hashCode();
  }

  /** Returns the original spelling. */
  @Override
  public String toString() {
    return spelling;
  }
}
