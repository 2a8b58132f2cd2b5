package org.cookbook4j.timemoney.parse;

import static org.cookbook4j.common.Messages.quote;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.cookbook4j.timemoney.words.Token;
import org.cookbook4j.timemoney.words.ZoneName;
import org.jspecify.annotations.Nullable;

/** Works out the offset of a local time from the offset and the zone name that a text gave. */
final class ZoneResolver {
  private ZoneResolver() {}

  static Reading place(LocalDateTime local, Draft draft) {
    ZoneOffset written =
        draft.has(Field.OFFSET) ? ZoneOffset.ofTotalSeconds(draft.get(Field.OFFSET)) : null;
    ZoneName name = draft.zone;
    Token source = draft.zoneToken;
    if (name == null || source == null) {
      return new Reading(local, written, written, draft.stated());
    }
    if (!draft.has(Field.HOUR) && !draft.has(Field.DAY)) {
      throw draft.error(source, "a zone needs a time");
    }
    ZoneId zone = zoneOf(name, local, written, source, draft);
    List<ZoneOffset> valid =
        zone instanceof ZoneOffset fixed ? List.of(fixed) : zone.getRules().getValidOffsets(local);
    if (valid.isEmpty()) {
      throw draft.error(source, "the clocks of " + zone + " skip " + local);
    }
    if (written == null && valid.size() > 1) {
      throw draft.error(
          source,
          "ambiguous: " + local + " happens at " + valid.get(0) + " and at " + valid.get(1));
    }
    if (written != null && !valid.contains(written)) {
      throw draft.error(source, quote(source.text()) + " contradicts the offset " + written);
    }
    int stated = draft.stated() | Field.OFFSET.bit();
    return new Reading(local, written == null ? valid.get(0) : written, zone, stated);
  }

  private static ZoneId zoneOf(
      ZoneName name, LocalDateTime local, @Nullable ZoneOffset written, Token source, Draft draft) {
    if (name instanceof ZoneName.Exact exact) {
      return exact.zone();
    }
    if (name instanceof ZoneName.Region region) {
      return ZoneId.of(region.id());
    }
    if (written != null) {
      return written;
    }
    Optional<ZoneOffset> shared =
        name instanceof ZoneName.Shared users ? users.offsetAt(local) : Optional.empty();
    String readings =
        name instanceof ZoneName.Ambiguous known ? known.readings() : "several offsets";
    return shared.orElseThrow(
        () ->
            draft.error(
                source,
                "ambiguous: "
                    + quote(source.text())
                    + " could be "
                    + readings
                    + " (see DateParser.withZoneAbbreviation)"));
  }
}
