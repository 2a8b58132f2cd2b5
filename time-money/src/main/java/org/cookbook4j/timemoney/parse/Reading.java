package org.cookbook4j.timemoney.parse;

import java.io.Serializable;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a text says.
 *
 * @param zone a region if the text named one, or else the offset
 * @param stated a bit for each field that was in the text
 */
public record Reading(
    LocalDateTime local, @Nullable ZoneOffset offset, @Nullable ZoneId zone, int stated)
    implements Serializable {
  /** Returns the fields that were in the text. */
  public Set<ChronoField> fields() {
    Set<ChronoField> fields = EnumSet.noneOf(ChronoField.class);
    for (Field field : Field.ALL) {
      if ((stated & 1 << field.index()) != 0) {
        fields.add(field.standard);
      }
    }
    return Collections.unmodifiableSet(fields);
  }
}
