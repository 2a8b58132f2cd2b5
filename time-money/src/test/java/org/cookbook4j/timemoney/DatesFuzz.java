package org.cookbook4j.timemoney;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cookbook4j.testing.CaseTable;
import org.junit.jupiter.params.provider.MethodSource;

/** Any text is a date or a documented refusal, and its found dates lie in order inside it. */
class DatesFuzz {

  private static final DateParser PARSER =
      DateParser.standard().withReference(LocalDateTime.parse("2021-03-10T12:00"));
  private static final List<DateParser> PARSERS =
      List.of(
          PARSER,
          PARSER.dayFirst().preferPast(),
          PARSER.withLocale(Locale.GERMANY).preferFuture(),
          PARSER.withLocale(Locale.CHINA));

  static Stream<byte[]> seeds() {
    return Stream.concat(CaseTable.rows("dates-in-prose"), CaseTable.rows("dates-in-the-wild"))
        .map(row -> row.text("text"))
        .map(text -> text.getBytes(UTF_8));
  }

  @MethodSource("seeds")
  @FuzzTest
  void anyText(byte[] input) {
    String text = new String(input, UTF_8);
    DateParser parser = PARSERS.get(input.length % PARSERS.size());
    int end = 0;
    for (FoundDate found : parser.findAll(text)) {
      assertTrue(
          end <= found.start() && found.start() < found.end() && found.end() <= text.length());
      end = found.end();
    }
    for (FoundRange found : parser.findRanges(text)) {
      assertTrue(0 <= found.start() && found.start() < found.end() && found.end() <= text.length());
    }
    for (DateParser whole : List.of(parser, parser.fuzzy())) {
      try {
        assertNotNull(whole.parse(text).toString());
      } catch (DateTimeParseException refused) {
        assertEquals(text, refused.getParsedString());
      }
    }
  }
}
