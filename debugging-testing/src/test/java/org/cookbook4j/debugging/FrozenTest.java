package org.cookbook4j.debugging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cookbook4j.testing.ChildJvm;
import org.cookbook4j.testing.Mutations;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrozenTest {
  @TempDir Path folder;
  private Path file;
  private Frozen frozen;

  record Point(int x, int y) {}

  @BeforeEach
  void open() {
    file = folder.resolve("new/records.txt");
    frozen = Frozen.in(file).recordingMissing();
  }

  private static void checkSamples(Frozen frozen) {
    frozen.check("parse", "x", Integer::parseInt);
    frozen.check("lines", "a\tb", unused -> "\n\nend of records\r\né ");
    frozen.check("count", List.of(), () -> Stream.of(1, 2));
    frozen.check(
        "values",
        Arrays.asList(1, null),
        () ->
            List.of(
                2e23,
                2e-3,
                100.0,
                0.1f,
                'c',
                Map.of("b", Set.of(), "a", new int[] {1}),
                Optional.of(new Point(1, 2)),
                DayOfWeek.MONDAY));
    frozen.assertNoneUnused();
  }

  private static String versionOne() throws IOException {
    try (InputStream in = FrozenTest.class.getResourceAsStream("/frozen/version-1.txt")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @Test
  void writesVersionOne() throws IOException {
    checkSamples(frozen);
    assertThat(Files.readString(file)).isEqualTo(versionOne());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void readsVersionOneWithEitherLineEnd(String end) throws IOException {
    Frozen stored =
        Frozen.in(Files.writeString(folder.resolve("old.txt"), versionOne().replace("\n", end)))
            .verifying();
    assertThat(stored.unused()).hasSize(4);
    checkSamples(stored);
  }

  @Test
  void showsADiffUntilTheChangeIsAccepted() {
    frozen.check("text", 1, n -> "a\nb\nc\nd");
    frozen.check("text", 2, n -> "other");
    assertThatThrownBy(() -> frozen.check("text", 1, n -> "a\nc\nx\nd"))
        .isInstanceOf(AssertionError.class)
        .hasMessageStartingWith("text(1) has changed")
        .hasMessageEndingWith("  returns \"a\n- b\n  c\n+ x\n  d\"");
    frozen.updating().check("text", 1, n -> "new");
    assertThat(file).content(UTF_8).contains("\"new\"", "\"other\"");
  }

  @Test
  void reportsUnusedRecordsAndRemovesThemOnlyWhenUpdating() {
    frozen.check("old", 1, n -> n);
    Frozen later = Frozen.in(file).recordingMissing();
    assertThatThrownBy(later::assertNoneUnused)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("[old(1)]");
    later.updating().assertNoneUnused();
    assertThat(later.unused()).isEmpty();
  }

  @Test
  void takesOnlyTheFirstItemsAndClosesTheStream() {
    List<Object> events = new ArrayList<>();
    frozen
        .withItemLimit(2)
        .check(
            "endless",
            List.of(),
            () ->
                Stream.iterate(1, n -> n + 1)
                    .peek(events::add)
                    .onClose(() -> events.add("closed")));
    assertThat(events).containsExactly(1, 2, "closed");
  }

  @Test
  void refusesValuesWithNoStableText() {
    List<Object> loop = new ArrayList<>();
    loop.add(loop);
    for (Object unstable :
        List.of(
            new Object(),
            (Runnable) () -> {},
            Stream.of(new AtomicReference<>(new Object())),
            loop)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> frozen.check("f", 1, n -> unstable))
          .withMessageContaining("map it to a record");
    }
    assertThat(file).doesNotExist();
  }

  @Test
  void neverOverwritesADamagedFile() throws IOException {
    String good = versionOne();
    Path damaged = folder.resolve("damaged.txt");
    for (String text :
        List.of(
            "",
            good.substring(0, good.indexOf("call parse")),
            good.replace("| ends", "<<<<<<< HEAD"),
            good.replace("version 1", "version 2"),
            good.replace("parse(\"x\")", "count()"))) {
      Files.writeString(damaged, text);
      assertThatThrownBy(() -> Frozen.in(damaged).updating().check("f", 1, n -> n))
          .isInstanceOf(UncheckedIOException.class)
          .hasMessageContaining("damaged.txt");
      assertThat(Files.readString(damaged)).isEqualTo(text);
    }
    Mutations.assertThrowsOnly(
        UncheckedIOException.class,
        2_000,
        List.of(good),
        text -> {
          try {
            Frozen.in(Files.write(damaged, text.getBytes(UTF_8))).unused();
          } catch (IOException e) {
            throw new AssertionError(e);
          }
        });
  }

  @Test
  void rivalProcessesAndThreadsLoseNoRecord() throws Exception {
    Process rival =
        ChildJvm.of(Recorder.class)
            .withFlags("-Dcookbook.frozen=record")
            .command(file.toString())
            .start();
    assertThat(rival.getInputStream().read()).isEqualTo('!');
    IntStream.range(0, 60).parallel().forEach(n -> frozen.check("here", n, same -> same));
    assertThat(rival.waitFor()).isZero();
    assertThat(Frozen.in(file).unused()).hasSize(120);
  }

  @Test
  void aMissingRecordFailsUnderCi() throws Exception {
    ProcessBuilder command = ChildJvm.of(Recorder.class).command(file.toString());
    command.environment().put("CI", "true");
    assertThat(ChildJvm.run(command).err()).contains("AssertionError", "has no record");
    assertThat(file).doesNotExist();
  }

  static class Recorder {
    public static void main(String[] arguments) {
      Frozen frozen = Frozen.in(Path.of(arguments[0]));
      frozen.check("there", 0, same -> same);
      System.out.println('!');
      IntStream.range(1, 60).parallel().forEach(n -> frozen.check("there", n, same -> same));
    }
  }
}
