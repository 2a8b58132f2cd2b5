package org.cookbook4j.debugging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.SQLException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cookbook4j.testing.ChildJvm;
import org.cookbook4j.testing.Mutations;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  private static String fixture(int version) throws IOException {
    try (InputStream in =
        FrozenTest.class.getResourceAsStream("/frozen/version-" + version + ".txt")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @Test
  void writesVersionFour() throws IOException {
    checkNewSample(frozen);
    checkSamples(frozen);
    frozen.check("chunk", List.of(), FrozenNamesTest.Chunk::new);
    assertThat(Files.readString(file)).isEqualTo(fixture(4));
  }

  @ParameterizedTest
  @CsvSource({"3", "4"})
  void verifiesVersionsThreeAndFour(int version) throws IOException {
    Frozen stored =
        Frozen.in(Files.writeString(folder.resolve("old.txt"), fixture(version))).verifying();
    if (version == 4) {
      stored.check("chunk", List.of(), FrozenNamesTest.Chunk::new);
    }
    checkNewSample(stored);
    checkSamples(stored);
  }

  /** Holds what version 3 added. */
  private static void checkNewSample(Frozen frozen) {
    UUID id = UUID.randomUUID();
    frozen
        .scrubbingTimes()
        .scrubbingUuids()
        .withNumbering("<uuid>")
        .check(
            "store",
            id + " at Mon Oct 17 06:21:44 UTC 2022",
            unused -> {
              throw new SQLException(id + " clashes with " + UUID.randomUUID(), "23505", 7);
            });
  }

  @Test
  void versionTwoStillMeansItsLooserTextUntilItIsUpdated() throws IOException {
    String records =
        """
        frozen records, version 2

        call fail("11/23/2023 <time> AM")
        | throws SQLException("failed")
        | with java.sql.SQLException

        call order()
        | returns set[1, 2]

        end of records
        """;
    Path stored = Files.writeString(folder.resolve("old.txt"), records);
    BiConsumer<Frozen, String> checks =
        (old, state) -> {
          old.check("order", List.of(), () -> new CopyOnWriteArraySet<>(List.of(2, 1)));
          old.scrubbingTimes()
              .check(
                  "fail",
                  "11/23/2023 09:12:05 AM",
                  unused -> {
                    throw new SQLException("failed", state);
                  });
          old.assertNoneUnused();
        };
    checks.accept(Frozen.in(stored).recordingMissing(), "40001");
    assertThat(stored).content(UTF_8).isEqualTo(records);
    checks.accept(Frozen.in(stored).updating(), "23505");
    assertThat(stored)
        .content(UTF_8)
        .contains("set[2, 1]", "fail(\"<time>\")")
        .doesNotContain("version 2");
    assertThatThrownBy(() -> checks.accept(Frozen.in(stored).verifying(), "40001"))
        .hasMessageContaining("+ throws SQLException(\"failed\", sqlState=\"40001\")");
  }

  @Test
  void seesEachChangeOfTheFileThoughItsSizeAndTimeStayTheSame() throws IOException {
    frozen.check("f", 0, unused -> 1);
    FileTime now = FileTime.from(Instant.now().plusSeconds(60));
    for (int value = 2; value <= 9; value++) {
      int wanted = value;
      Files.writeString(
          file, Files.readString(file).replace("returns " + (value - 1), "returns " + value));
      Files.setLastModifiedTime(file, now);
      frozen.verifying().check("f", 0, unused -> wanted);
    }
    Files.delete(file);
    assertThat(frozen.unused()).isEmpty();
  }

  @Test
  void aCheckCostsTheSameInALargeFile() throws IOException {
    List<Long> allocated = new ArrayList<>();
    for (int size : List.of(10, 10_000)) {
      Path stored =
          Files.writeString(
              folder.resolve(size + ".txt"),
              IntStream.range(0, size)
                  .mapToObj(n -> "call f(" + n + ")\n| returns " + n + "\n")
                  .collect(joining("\n", "frozen records, version 4\n\n", "\nend of records\n")));
      Files.setLastModifiedTime(stored, FileTime.fromMillis(0));
      Runnable check = () -> Frozen.in(stored).verifying().check("f", 7, same -> same);
      check.run();
      allocated.add(Memory.allocatedBy(check::run));
    }
    assertThat(allocated.get(1)).isLessThan(2 * allocated.get(0));
  }

  @ParameterizedTest
  @CsvSource({"1,false", "1,true", "2,false", "2,true"})
  void verifiesEachVersionWithEitherLineEndAndLeavesItAlone(int version, boolean windows)
      throws IOException {
    String text = windows ? fixture(version).replace("\n", "\r\n") : fixture(version);
    Path stored = Files.writeString(folder.resolve("old.txt"), text);
    assertThat(Frozen.in(stored).unused()).hasSize(4);
    checkSamples(Frozen.in(stored).verifying());
    checkSamples(Frozen.in(stored).recordingMissing());
    assertThat(stored).content(UTF_8).isEqualTo(text);
    assertThatThrownBy(() -> Frozen.in(stored).verifying().check("parse", "x", String::length))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("+ returns 1");
  }

  @Test
  void anUpdateUpgradesTheRecordsThatItChecksAndKeepsTheRest() throws IOException {
    Path stored = Files.writeString(folder.resolve("old.txt"), fixture(1));
    Frozen.in(stored).updating().check("parse", "x", Integer::parseInt);
    assertThat(stored)
        .content(UTF_8)
        .startsWith("frozen records, version 4")
        .contains("call count() [version 1]\n", "call parse(\"x\")\n");
    checkSamples(Frozen.in(stored).verifying());
    checkSamples(Frozen.in(stored).updating());
    assertThat(stored).content(UTF_8).isEqualTo(fixture(2).replace("version 2", "version 4"));
  }

  @Test
  void aNewCallInAnOldFileGetsTheStricterText() throws IOException {
    Path stored = Files.writeString(folder.resolve("old.txt"), fixture(1));
    Frozen old = Frozen.in(stored).recordingMissing();
    old.check("one", new Opaque(3), unused -> 1);
    assertThatThrownBy(() -> old.check("one", new Opaque(3), unused -> 1L))
        .isInstanceOf(AssertionError.class);
    assertThat(stored)
        .content(UTF_8)
        .startsWith("frozen records, version 1")
        .contains("[version 4]");
    checkSamples(old);
  }

  /** Version 1 had no text for a class without a {@code toString}. */
  static class Opaque {
    final int size;

    Opaque(int size) {
      this.size = size;
    }
  }

  @Test
  void versionOneStillMeansItsLooserText() throws IOException {
    String records =
        """
        frozen records, version 1

        call kinds(a/b, 1970-01-01T00:00:00Z)
        | returns [[2, 1], [2, 1], [1, 2], {2=0, 1=0}, {2=0, 1=0}, [2, 1], [1, 2]]

        call long()
        | returns [
        |   "%s",
        |   "%<s"
        | ]

        call many()
        %s
        end of records
        """
            .formatted("x".repeat(60), "| yields 7\n".repeat(20));
    Frozen old = Frozen.in(Files.writeString(folder.resolve("old.txt"), records)).verifying();
    Map<Integer, Integer> linked = new LinkedHashMap<>();
    linked.put(2, 0);
    linked.put(1, 0);
    Map<Integer, Integer> falling = new TreeMap<>(linked).descendingMap();
    old.check(
        "kinds",
        List.of(new File("a/b"), new Date(0)),
        () ->
            List.of(
                new ArrayDeque<>(List.of(2, 1)),
                new LinkedHashSet<>(List.of(2L, 1L)),
                linked.keySet(),
                linked,
                falling,
                falling.keySet(),
                Set.of(1, 2)));
    old.check("long", List.of(), () -> Collections.nCopies(2, "x".repeat(60)));
    old.check("many", List.of(), () -> Stream.generate(() -> 7));
    old.assertNoneUnused();
  }

  @Test
  void updatingSomeTestsKeepsTheRecordsOfTheOthers() throws Exception {
    frozen.check("here", 0, same -> same);
    var updated =
        ChildJvm.of(OneCheck.class).withFlags("-Dcookbook.frozen=update").run(file.toString());
    assertThat(updated.err()).contains("unused records", "here(0)");
    assertThat(Frozen.in(file).unused()).containsExactly("here(0)", "there(0)");
    ChildJvm.of(OneCheck.class).withFlags("-Dcookbook.frozen=prune").run(file.toString());
    assertThat(Frozen.in(file).unused()).containsExactly("there(0)");
  }

  static class OneCheck {
    public static void main(String[] arguments) {
      Frozen frozen = Frozen.in(Path.of(arguments[0]));
      frozen.check("there", 0, same -> same);
      frozen.assertNoneUnused();
    }
  }

  @Test
  void scrubsTimesIdsAndFoldersInArgumentsAndResults() {
    for (String name : List.of("first", "second")) {
      Path work = folder.resolve(name);
      Frozen.in(file)
          .recordingMissing()
          .scrubbingTimes()
          .scrubbingUuids()
          .withScrubber(work, "<work>")
          .check(
              "f",
              work,
              path -> List.of(ZonedDateTime.now(), "id " + UUID.randomUUID(), path.resolve("a")));
    }
    assertThat(Frozen.in(file).unused()).containsExactly("f(Path(\"<work>\"))");
    assertThat(file)
        .content(UTF_8)
        .contains("[ZonedDateTime(\"<time>\"), \"id <uuid>\", Path(\"<work>/a\")]");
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
  void neverOverwritesADamagedFile() throws IOException {
    String good = fixture(2);
    Path damaged = folder.resolve("damaged.txt");
    for (String text :
        List.of(
            "",
            good.substring(0, good.indexOf("call parse")),
            good.replace("| ends", "<<<<<<< HEAD"),
            good.replace("version 2", "version 5"),
            good.replace("parse(\"x\")", "count()"))) {
      Files.writeString(damaged, text);
      assertThatThrownBy(() -> Frozen.in(damaged).updating().check("f", 1, n -> n))
          .isInstanceOf(UncheckedIOException.class)
          .hasMessageContaining("damaged.txt");
      assertThat(Files.readString(damaged)).isEqualTo(text);
    }
    Mutations.assertThrowsOnly(
        UncheckedIOException.class,
        500,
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
    assertThat(ChildJvm.run(command).err())
        .contains("AssertionError", "has no record", "Frozen.recordingMissing");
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

  @Test
  void aDiffShowsOnlyWhatChangedWithTwoLinesAroundAndMarksWhatCannotBeSeen() {
    frozen.check("items", 1, n -> Stream.of(1, 2, 3, 4, 5, 6, 7));
    assertThatThrownBy(
            () ->
                frozen.check(
                    "items", 1, n -> Stream.of(1, 2, 3, "\u00A0\uFEFF\u2028\0", 4, 5, 6, 7)))
        .hasMessageEndingWith(
            "update\n  yields 2\n  yields 3\n+ yields \"\\u00A0\\uFEFF\\u2028\\u0000\"\n  yields 4\n  yields 5");
  }
}
