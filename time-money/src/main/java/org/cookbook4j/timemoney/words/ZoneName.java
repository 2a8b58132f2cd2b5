package org.cookbook4j.timemoney.words;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the name of a time zone stands for. */
public sealed interface ZoneName {
  /** An offset, or a region such as Europe/Paris. */
  record Exact(ZoneId zone) implements ZoneName {}

  /** A region by its identifier, whose rules are loaded only when a text names it. */
  record Region(String id) implements ZoneName {}

  /** An abbreviation that is in wide use for several offsets. */
  record Ambiguous(String readings) implements ZoneName {}

  /** A name for the standard or summer time of some regions, whose offset may have changed. */
  record Shared(List<Season> users) implements ZoneName {
    /** Returns the offset that over two thirds of the regions had; a few will have moved since. */
    public Optional<ZoneOffset> offsetAt(LocalDateTime time) {
      Map<ZoneOffset, Integer> votes = new HashMap<>();
      users.forEach(user -> votes.merge(user.offsetAt(time), 1, Integer::sum));
      return votes.entrySet().stream()
          .filter(vote -> vote.getValue() * 3 > users.size() * 2)
          .map(Map.Entry::getKey)
          .findAny();
    }
  }

  /** The standard time or the summer time of one region. */
  record Season(ZoneId region, boolean summer) {
    ZoneOffset offsetAt(LocalDateTime time) {
      ZoneRules rules = region.getRules();
      Instant instant = time.atZone(region).toInstant();
      ZoneOffset standard = rules.getStandardOffset(instant);
      if (!summer) {
        return standard;
      }
      return rules.isDaylightSavings(instant)
          ? rules.getOffset(instant)
          : ZoneOffset.ofTotalSeconds(standard.getTotalSeconds() + 3600);
    }
  }
}
