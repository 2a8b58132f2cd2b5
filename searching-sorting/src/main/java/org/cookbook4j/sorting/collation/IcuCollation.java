package org.cookbook4j.sorting.collation;

import com.ibm.icu.text.Collator;
import com.ibm.icu.text.RuleBasedCollator;
import java.util.Locale;

/** CLDR's order. This is the only class of the chapter that links to ICU. */
final class IcuCollation implements Collation {
  private final Collator collator;

  IcuCollation(Locale locale, Detail detail) {
    RuleBasedCollator rules = (RuleBasedCollator) Collator.getInstance(locale);
    rules.setStrength(detail == Detail.CASE ? Collator.TERTIARY : Collator.SECONDARY);
    rules.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
    if (detail == Detail.NUMBERS) {
      rules.setNumericCollation(true);
    }
    collator = rules.freeze();
  }

  @Override
  public int compare(String left, String right) {
    return collator.compare(left, right);
  }

  @Override
  public byte[] key(String text) {
    return collator.getCollationKey(text).toByteArray();
  }
}
