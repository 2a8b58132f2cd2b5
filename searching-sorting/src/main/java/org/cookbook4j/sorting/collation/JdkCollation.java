package org.cookbook4j.sorting.collation;

import java.text.Collator;
import java.util.Arrays;
import java.util.Locale;
import org.cookbook4j.common.LocaleData;

/** The JDK's order, which ignores spaces and hyphens and knows fewer letters than ICU's. */
final class JdkCollation implements Collation {
  private final Collator collator;

  JdkCollation(Locale locale, Detail detail) {
    collator = Collator.getInstance(LocaleData.require(locale));
    collator.setStrength(detail == Detail.CASE ? Collator.TERTIARY : Collator.SECONDARY);
    collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
  }

  /** The collator's own comparison does not always agree with its keys, so the keys decide. */
  @Override
  public int compare(String left, String right) {
    return Arrays.compareUnsigned(key(left), key(right));
  }

  @Override
  public byte[] key(String text) {
    return collator.getCollationKey(text).toByteArray();
  }
}
