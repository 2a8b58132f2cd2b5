package org.cookbook4j.timemoney.parse;

import java.io.Serializable;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a text says. It is no record, so that Kryo can copy it. */
public final class Reading implements Serializable {
  private static final long serialVersionUID = 2;

  private final LocalDateTime local;
  private final @Nullable ZoneOffset offset;
  private final @Nullable ZoneId zone;

  /** A bit for each field that was in the text. */
  private final int stated;

  Reading(LocalDateTime local, @Nullable ZoneOffset offset, @Nullable ZoneId zone, int stated) {
    this.local = local;
    this.offset = offset;
    this.zone = zone;
    this.stated = stated;
  }

  /** Returns the date and time as written. */
  public LocalDateTime local() {
    return local;
  }

  /** Returns the offset, if the text gave one or a zone. */
  public @Nullable ZoneOffset offset() {
    return offset;
  }

  /** Returns the region if the text named one, or else the offset. */
  public @Nullable ZoneId zone() {
    return zone;
  }

  /** Returns the fields that were in the text. */
  public Set<ChronoField> fields() {
    Set<ChronoField> fields = EnumSet.noneOf(ChronoField.class);
    for (Field field : Field.ALL) {
      if (has(field)) {
        fields.add(field.standard);
      }
    }
    return Collections.unmodifiableSet(fields);
  }

  /** Returns this with another date and time, and with more fields stated. */
  Reading with(LocalDateTime moved, int moreStated) {
    return new Reading(moved, offset, zone, stated | moreStated);
  }

  boolean has(Field field) {
    return (stated & field.bit()) != 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Reading that
        && local.equals(that.local)
        && Objects.equals(offset, that.offset)
        && Objects.equals(zone, that.zone)
        && stated == that.stated;
  }

  @Override
  public int hashCode() {
    return Objects.hash(local, offset, zone, stated);
  }
}
