package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.function.IntFunction;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SmallHeapTest {
  @TempDir Path folder;

  private String write(String name, String head, int count, IntFunction<String> item)
      throws IOException {
    try (Writer out = Files.newBufferedWriter(folder.resolve(name))) {
      out.write(head);
      for (int i = 0; i < count; i++) {
        out.write(item.apply(i));
      }
      out.write(name.endsWith(".ics") ? "END:VCALENDAR" : "");
    }
    return folder.resolve(name).toString();
  }

  @Test
  void readersAnswerOrRefuseBeforeTheHeapIsFull() throws Exception {
    String header = "Date,AAA,BBB,CCC,DDD,EEE,FFF,GGG,HHH\n";
    IntFunction<String> day = i -> LocalDate.ofEpochDay(i) + ",2,3,4,5,6,7,8,9\n";
    IntFunction<String> event =
        i -> "BEGIN:VEVENT\nDTSTART:20250101\nDURATION:P366D\nSUMMARY:" + i + "\nEND:VEVENT\n";
    ChildJvm.Result result =
        ChildJvm.of(Read.class)
            .withFlags("-Xmx32m")
            .run(
                write("fits.csv", header, 10_000, day),
                write("many-rates.csv", header, 100_000, day),
                write("many-bytes.csv", header, 500_000, i -> "         \n"),
                write("many-cells.csv", "Date", 1_000_000, i -> ",A"),
                write("fits.ics", "BEGIN:VCALENDAR\n", 5_000, event),
                write("many-events.ics", "BEGIN:VCALENDAR\n", 50_000, event));
    assertThat(result.err()).isEmpty();
    assertThat(result.out().lines())
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("10000"),
            line -> assertThat(line).contains("too large for the heap"),
            line -> assertThat(line).contains("too large for the heap"),
            line -> assertThat(line).contains("over 10000 cells"),
            line -> assertThat(line).isEqualTo("5000"),
            line -> assertThat(line).contains("calendar is too large for the heap"));
  }

  static final class Read {
    public static void main(String[] files) {
      for (String file : files) {
        try {
          System.out.println(
              file.endsWith(".ics")
                  ? Holidays.fromICalendar(Path.of(file)).on(LocalDate.of(2025, 6, 1)).size()
                  : RateFeed.of(Path.of(file)).history().size());
        } catch (IOException refused) {
          System.out.println(refused.getMessage());
        }
      }
    }
  }
}
