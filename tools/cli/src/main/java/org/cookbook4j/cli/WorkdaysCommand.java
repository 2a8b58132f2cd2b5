package org.cookbook4j.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.files.TextFiles;
import org.cookbook4j.timemoney.BusinessCalendar;
import org.cookbook4j.timemoney.DateParser;
import org.cookbook4j.timemoney.EstimatedHolidaysException;
import org.cookbook4j.timemoney.Holidays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    name = "workdays",
    description = "Count the working days from START up to END, or add some to START.")
final class WorkdaysCommand extends Subcommand {
  private static final String ICALENDAR = "BEGIN:VCALENDAR";

  @Parameters(index = "0", paramLabel = "START", description = "The first day, in any format.")
  private String start = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "END",
      description = "The day after the last.")
  private @Nullable String end;

  @Option(
      names = "--add",
      paramLabel = "N",
      description = "Print the date N working days after START.")
  private @Nullable Long steps;

  @Option(
      names = "--weekend",
      paramLabel = "DAY",
      split = ",",
      description = "The days off (default: the region's, or sat,sun).")
  private @Nullable Set<DayOfWeek> weekend;

  @Option(names = "--holiday", paramLabel = "DATE", description = "A day off; may be repeated.")
  private List<String> holidays = new ArrayList<>();

  @Option(
      names = "--holidays",
      paramLabel = "FILE",
      description = "Days off: one on each line, or an iCalendar file.")
  private @Nullable Path holidayFile;

  @Option(
      names = "--region",
      paramLabel = "CODE",
      description = "Take off the public holidays of, say, IN, DE-BY or NYSE.")
  private @Nullable String region;

  @Option(
      names = "--estimates",
      description = "Accept a year whose holidays are only estimated, or not yet decreed.")
  private boolean estimates;

  @Mixin private DateOptions options = new DateOptions();

  @Override
  public Integer call() throws IOException {
    if ((end == null) == (steps == null)) {
      throw new ParameterException(
          root().subcommands().get("workdays"), "give either END or --add");
    }
    List<String> daysOff = new ArrayList<>(holidays);
    Holidays published = null;
    if (holidayFile != null) {
      byte[] bytes = read(holidayFile, WorkdaysCommand::readHolidays);
      String listed = naming(holidayFile, () -> TextFiles.read(new ByteArrayInputStream(bytes)));
      if (listed.stripLeading().regionMatches(true, 0, ICALENDAR, 0, ICALENDAR.length())) {
        published = Holidays.fromICalendar(new ByteArrayInputStream(bytes));
      } else {
        listed.lines().filter(line -> !line.isBlank()).forEach(daysOff::add);
      }
    }
    DateParser parser =
        options.parserFor(
            DateParser.standard(),
            Stream.concat(Stream.of(start, requireNonNullElse(end, start)), daysOff.stream())
                .toList());
    if (weekend != null && weekend.size() == DayOfWeek.values().length) {
      throw new ParameterException(
          root().subcommands().get("workdays"), "--weekend must leave a working day");
    }
    BusinessCalendar calendar =
        (weekend == null ? BusinessCalendar.standard() : BusinessCalendar.ofWeekend(weekend))
            .withHolidays(daysOff.stream().map(day -> parser.parse(day).toLocalDate()).toList());
    calendar = published == null ? calendar : calendar.withHolidaysOf(published);
    calendar = region == null ? calendar : calendar.withHolidaysOf(holidaysOf(region));
    LocalDate first = parser.parse(start).toLocalDate();
    try {
      if (end != null) {
        println(calendar.count(first, parser.parse(end).toLocalDate()));
      } else {
        println(calendar.plusDays(first, requireNonNull(steps)));
      }
    } catch (EstimatedHolidaysException e) {
      throw new IllegalArgumentException(
          e.reason() + "; accept that with --estimates, or give them with --holidays", e);
    }
    return SUCCESS;
  }

  private Holidays holidaysOf(String code) {
    try {
      return estimates ? Holidays.ofRegion(code).allowingEstimates() : Holidays.ofRegion(code);
    } catch (IllegalArgumentException e) {
      throw options.misuse("--region", e);
    }
  }

  private static byte[] readHolidays(InputStream in) throws IOException {
    return MemoryUse.HOLIDAY_FILE.allowance().readAll(in, "the list of holidays ");
  }
}
