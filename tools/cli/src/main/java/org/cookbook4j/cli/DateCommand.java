package org.cookbook4j.cli;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cookbook4j.files.TextFiles;
import org.cookbook4j.timemoney.DateParser;
import org.cookbook4j.timemoney.ParsedDate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "date", description = "Read dates in any format, and print them as ISO 8601.")
final class DateCommand extends Subcommand {
  @Parameters(
      paramLabel = "TEXT",
      description = "One date each (default: one on each line of standard input).")
  private List<String> texts = new ArrayList<>();

  @Mixin private DateOptions options = new DateOptions();

  @Option(names = "--fuzzy", description = "Find the date inside other text.")
  private boolean fuzzy;

  @Option(
      names = "--zone",
      paramLabel = "NAME=ZONE",
      description = "Say what an abbreviation means: IST=Asia/Kolkata.")
  private Map<String, String> zones = new HashMap<>();

  @Override
  public Integer call() throws IOException {
    List<String> column = texts.isEmpty() ? TextFiles.read(streams().in()).lines().toList() : texts;
    DateParser parser = fuzzy ? options.parserFor(column).fuzzy() : options.parserFor(column);
    for (Map.Entry<String, String> zone : zones.entrySet()) {
      parser = parser.withZoneAbbreviation(zone.getKey(), ZoneId.of(zone.getValue()));
    }
    int status = SUCCESS;
    for (int index = 0; index < column.size(); index++) {
      String result = "";
      try {
        result =
            texts.isEmpty() && column.get(index).isBlank()
                ? ""
                : format(parser.parse(column.get(index)));
      } catch (DateTimeException e) {
        warn((texts.isEmpty() ? "line " + (index + 1) + ": " : "") + Failures.describe(e));
        status = FAILURE;
      }
      // An empty line keeps the results beside their rows.
      if (!result.isEmpty() || column.size() > 1) {
        println(result);
      }
    }
    return status;
  }

  private static String format(ParsedDate date) {
    LocalDateTime local = date.toLocalDateTime();
    if (!date.hasTime()
        && date.offset().isEmpty()
        && local.toLocalTime().equals(LocalTime.MIDNIGHT)) {
      return date.toLocalDate().toString();
    }
    return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(local)
        + date.offset().map(ZoneOffset::getId).orElse("");
  }
}
