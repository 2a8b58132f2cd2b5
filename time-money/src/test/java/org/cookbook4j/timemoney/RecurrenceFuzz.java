package org.cookbook4j.timemoney;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** A rule is refused as documented, or gives its occurrences in order. */
class RecurrenceFuzz {

  private static final LocalDateTime START = LocalDateTime.parse("2021-01-31T09:30");

  static Stream<byte[]> seeds() {
    return Stream.of(
            "RRULE:FREQ=MONTHLY;BYDAY=-1FR,2MO;BYSETPOS=1,-1;COUNT=5",
            "RSCALE=GREGORIAN;FREQ=YEARLY;BYYEARDAY=366;BYMONTHDAY=31;SKIP=BACKWARD",
            "FREQ=YEARLY;BYWEEKNO=1,-53;WKST=SU;BYMONTH=1,12;UNTIL=20221031T011500Z",
            "FREQ=MINUTELY;INTERVAL=7;BYHOUR=9;BYMINUTE=0,30;BYSECOND=5",
            "FREQ=WEEKLY;UNTIL=20210401")
        .map(text -> text.getBytes(UTF_8));
  }

  @MethodSource("seeds")
  @FuzzTest
  void anyRule(byte[] input) {
    Recurrence rule;
    try {
      rule = Recurrence.of(new String(input, UTF_8), START);
    } catch (IllegalArgumentException refused) {
      assertTrue(refused.getMessage().startsWith("Cannot read the rule"));
      return;
    }
    List<LocalDateTime> times = rule.between(START, START.plusYears(2)).limit(20).toList();
    assertEquals(times.stream().sorted().distinct().toList(), times);
  }
}
