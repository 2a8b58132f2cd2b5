package org.cookbook4j.timemoney.holiday;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cookbook4j.timemoney.Holiday;
import org.jspecify.annotations.Nullable;

/**
 * What the generated table says of one region. Each country has a file of its own, whose format is
 * in docs/holiday-data.md.
 */
final class RegionTable {
  /** It holds only regions that exist. Each takes about 12 KB. */
  private static final Map<String, RegionTable> LOADED = new ConcurrentHashMap<>();

  final BitSet knownYears = new BitSet();
  final BitSet estimatedYears = new BitSet();
  final BitSet undecreedYears = new BitSet();

  /** The weekend from each day on, and the days in it that are worked, by epoch day. */
  private final NavigableMap<Long, Set<DayOfWeek>> weekends = new TreeMap<>();

  private final BitSet workdays = new BitSet();

  /** In order, each day off in the high half, with an index into the labels in the low half. */
  private final long[] daysOff;

  private final List<Label> labels = new ArrayList<>();

  /** A holiday's name, and how many days its own date and its observed one lie after a day off. */
  private record Label(String name, int toDate, int toObserved) {
    DayOff on(LocalDate day) {
      return new DayOff(day, new Holiday(name, day.plusDays(toDate), day.plusDays(toObserved)));
    }
  }

  private RegionTable(String code, List<String> lines) {
    List<Long> days = new ArrayList<>();
    for (String line : lines) {
      String[] cells = line.split("\t", -1);
      if (cells[1].equals("*") || List.of(cells[1].split(",", -1)).contains(code)) {
        read(cells, series(cells[2]), days);
      }
    }
    daysOff = days.stream().mapToLong(Long::longValue).sorted().toArray();
  }

  private void read(String[] cells, int[] series, List<Long> days) {
    switch (cells[0]) {
      case "known" -> IntStream.of(series).forEach(knownYears::set);
      case "estimated" -> IntStream.of(series).forEach(estimatedYears::set);
      case "undecreed" -> IntStream.of(series).forEach(undecreedYears::set);
      case "workday" -> IntStream.of(series).forEach(workdays::set);
      case "weekend" -> {
        Set<DayOfWeek> weekend = EnumSet.noneOf(DayOfWeek.class);
        Stream.of(cells[3].split(" ", -1)).map(DayOfWeek::valueOf).forEach(weekend::add);
        IntStream.of(series).forEach(day -> weekends.put((long) day, weekend));
      }
      default -> {
        IntStream.of(series).forEach(day -> days.add((long) day << 32 | labels.size()));
        labels.add(new Label(cells[3], Integer.parseInt(cells[4]), Integer.parseInt(cells[5])));
      }
    }
  }

  /** Reads a year or a date, and the gap to each next one. Dates become epoch days. */
  private static int[] series(String text) {
    String[] items = text.split(" ", -1);
    int[] values = new int[items.length];
    values[0] =
        items[0].contains("-")
            ? (int) LocalDate.parse(items[0]).toEpochDay()
            : Integer.parseInt(items[0]);
    for (int i = 1; i < items.length; i++) {
      values[i] = values[i - 1] + Integer.parseInt(items[i]);
    }
    return values;
  }

  /** Returns the table of a code in upper case, or null if there is none. */
  static @Nullable RegionTable of(String code) {
    return LOADED.computeIfAbsent(code, RegionTable::load);
  }

  private static @Nullable RegionTable load(String code) {
    List<String> lines = linesOfCountry(code);
    if (lines.size() == 1 && !code.contains("-")) {
      return load(lines.get(0).substring("see\t".length()));
    }
    return codesIn(lines).contains(code)
        ? new RegionTable(code, lines.subList(1, lines.size()))
        : null;
  }

  /** Returns the codes of a region's country and of all its parts. */
  static List<String> codesBeside(String code) {
    return codesIn(linesOfCountry(code));
  }

  private static List<String> codesIn(List<String> lines) {
    return lines.size() < 2
        ? List.of()
        : List.of(lines.get(0).substring("regions\t".length()).split(",", -1));
  }

  private static List<String> linesOfCountry(String code) {
    String country = code.split("-", -1)[0];
    if (!country.matches("[A-Z0-9]+")) {
      return List.of();
    }
    try (InputStream in = RegionTable.class.getResourceAsStream("table/" + country + ".tsv")) {
      return in == null ? List.of() : new String(in.readAllBytes(), UTF_8).lines().toList();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  boolean knows(int year) {
    return year >= 0 && knownYears.get(year);
  }

  Stream<DayOff> between(LocalDate first, LocalDate last) {
    int from = countBefore(first.toEpochDay());
    int to = Math.max(from, countBefore(last.toEpochDay() + 1));
    return Arrays.stream(daysOff, from, to)
        .mapToObj(packed -> labels.get((int) packed).on(LocalDate.ofEpochDay(packed >> 32)));
  }

  private int countBefore(long day) {
    int found = Arrays.binarySearch(daysOff, Math.max(0, Math.min(day, Integer.MAX_VALUE)) << 32);
    return found >= 0 ? found : -found - 1;
  }

  /** The first weekend holds for all earlier years, and the last for all later ones. */
  boolean isWeekend(LocalDate date) {
    long day = date.toEpochDay();
    Set<DayOfWeek> weekend =
        requireNonNull(weekends.floorEntry(Math.max(day, weekends.firstKey()))).getValue();
    return weekend.contains(date.getDayOfWeek())
        && !(knows(date.getYear()) && workdays.get((int) day));
  }
}
