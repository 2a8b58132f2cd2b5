package org.cookbook4j.benchmarks;

import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.time.LocalDate;
import java.util.List;
import org.cookbook4j.timemoney.Holidays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

@Target(
    workload = "Look up 1,000 days of ten years in Germany's holidays",
    peer = "Jollyday `isHoliday`")
public class LookUpHolidays extends Workload {
  private static final String KEPT = "a kept calendar";

  @Param({KEPT, "a new calendar for each"})
  public String shape = "";

  private final Holidays holidays = Holidays.ofRegion("DE");
  private final HolidayManager manager = manager();
  private final List<LocalDate> days =
      random.longs(1_000, 0, 3_653).mapToObj(LocalDate.of(2020, 1, 1)::plusDays).toList();

  private static HolidayManager manager() {
    return HolidayManager.getInstance(ManagerParameters.create("de"));
  }

  @Setup
  public void prepare() {
    requireSame(ours(), peer());
  }

  @Benchmark
  public List<LocalDate> ours() {
    boolean kept = shape.equals(KEPT);
    return days.stream()
        .filter(day -> (kept ? holidays : Holidays.ofRegion("DE")).contains(day))
        .toList();
  }

  @Benchmark
  public List<LocalDate> peer() {
    boolean kept = shape.equals(KEPT);
    return days.stream().filter(day -> (kept ? manager : manager()).isHoliday(day)).toList();
  }
}
