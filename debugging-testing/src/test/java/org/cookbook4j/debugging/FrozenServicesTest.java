package org.cookbook4j.debugging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.mockito.Mockito.mock;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.BatchUpdateException;
import java.sql.SQLException;
import java.text.ParseException;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.bytebuddy.ByteBuddy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a service returns: database errors, generated classes and keys, times and identifiers. */
class FrozenServicesTest {
  @TempDir Path folder;
  private Path file;
  private Frozen frozen;

  public static class Entity {
    Long id;
  }

  static class Order extends Entity {
    final Runnable onChange = () -> {};
    final List<Line> lines = new ArrayList<>();

    Order(Long id, long... orderIds) {
      this.id = id;
      for (long orderId : orderIds) {
        lines.add(new Line(orderId, "tea"));
      }
    }

    @Override
    public String toString() {
      return "order " + id;
    }
  }

  record Line(long orderId, String item) {}

  @BeforeEach
  void open() {
    file = folder.resolve("records.txt");
    frozen = Frozen.in(file).recordingMissing();
  }

  private String recordOf(Frozen options, Object value) throws IOException {
    Files.deleteIfExists(file);
    options.check("f", List.of(), () -> value);
    return Files.readAllLines(file).stream()
        .filter(line -> line.startsWith("| ") && !line.startsWith("| with"))
        .map(line -> line.substring(2).replaceFirst("^returns ", "").strip())
        .collect(Collectors.joining());
  }

  private static SQLException followedBy(String next) {
    SQLException first = new SQLException("failed");
    first.setNextException(new SQLException(next));
    return first;
  }

  private static Exception afterBytes(int count) {
    InterruptedIOException stopped = new InterruptedIOException();
    stopped.bytesTransferred = count;
    return stopped;
  }

  static Stream<Arguments> different() {
    return Stream.of(
        arguments(new SQLException("x", "23505"), new SQLException("x", "40001")),
        arguments(new SQLException("x", "HY000", 1205), new SQLException("x", "HY000", 1213)),
        arguments(followedBy("a"), followedBy("b")),
        arguments(
            new RuntimeException("x", new SQLException("x", "1") {}),
            new RuntimeException("x", new SQLException("x", "2") {})),
        arguments(
            new BatchUpdateException(new int[] {1}), new BatchUpdateException(new int[] {1, 1})),
        arguments(new ParseException("x", 0), new ParseException("x", 4)),
        arguments(new DateTimeParseException("x", "a", 0), new DateTimeParseException("x", "b", 0)),
        arguments(afterBytes(1), afterBytes(2)),
        arguments(
            new CopyOnWriteArraySet<>(List.of(1, 2)), new CopyOnWriteArraySet<>(List.of(2, 1))));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("different")
  void tellsApart(Object one, Object other) throws IOException {
    assertThat(recordOf(frozen, one)).isNotEqualTo(recordOf(frozen, other));
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_21)
  void aReversedSetKeepsItsOrder() throws Exception {
    Object reversed =
        LinkedHashSet.class.getMethod("reversed").invoke(new LinkedHashSet<>(List.of(1, 2)));
    assertThat(recordOf(frozen, reversed)).isEqualTo("set[2, 1]");
  }

  @Test
  void aGeneratedSubclassIsWrittenAsItsClassAndAWrapperAsWhatItWraps() throws Exception {
    Class<? extends Entity> generated =
        new ByteBuddy()
            .subclass(Entity.class)
            .defineField("target", Object.class, 0x1001) // Public and synthetic.
            .make()
            .load(getClass().getClassLoader())
            .getLoaded();
    Entity inner = generated.getConstructor().newInstance();
    inner.id = 7L;
    Entity wrapper = generated.getConstructor().newInstance();
    generated.getField("target").set(wrapper, inner);
    assertThat(recordOf(frozen, List.of(inner, wrapper)))
        .isEqualTo("[Entity[id=7L], Entity[id=7L]]");
    assertThat(recordOf(frozen, generated)).isEqualTo(recordOf(frozen, Entity.class));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> recordOf(frozen, mock(IntSupplier.class)))
        .withMessageContaining("a proxy has no content");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2021-03-04T10:15",
        "2021-03-04T10:15:30.123456789+05:30[Asia/Kolkata]",
        "2021-03-04 10:15:30,123",
        "2021-03-04 10:15:30.5+00",
        "2021-03-04 10:15:30 -0800",
        "2021-03-04 10:15:30 UTC",
        "20210304T101530Z",
        "2021/3/4 9:05",
        "2021年3月4日 10:15:30",
        "3/4/2021 9:05:01 AM",
        "3/4/21, 9:05\u202FPM",
        "04.03.2021, 10:15:30",
        "04/Mar/2021:10:15:30 +0100",
        "04-MAR-21 10:15:30",
        "Thu, 4 Mar 2021 10:15:30 GMT",
        "Thu Mar 04 10:15:30 CET 2021",
        "Thu Mar 04 10:15:30 GMT+03:00 2021",
        "Thu Mar  4 10:15:30 2021",
        "Mar  4 10:15:30",
        "Mar 4, 2021, 10:15:30 AM",
        "Thursday, March 4th, 2021 at 10:15:30 a.m. Pacific Standard Time",
        "10:15 on 4 March 2021",
        "23:59:60",
        "9:05:01 pm"
      })
  void scrubsTheWholeOfATime(String time) throws IOException {
    assertThat(recordOf(frozen.scrubbingTimes(), "at:" + time + " GET 200"))
        .isEqualTo("\"at:<time> GET 200\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "due 2021-03-04 and 4 March 2021|due 2021-03-04 and 4 March 2021",
        "40:75:85 25:00:00 10:15|40:75:85 25:00:00 10:15",
        "00:1A:22:12:34:56 and 12:34:56:AB:CD:EF|00:1A:22:12:34:56 and 12:34:56:AB:CD:EF",
        "09:00:00-10:00:00|<time>-<time>",
        "2021-03-04 10:15:30,42,tea|<time>,42,tea",
        "10:15:30 2021-03-04T10:15:30Z|<time> <time>",
        "10:15:30 amber|<time> amber"
      })
  void leavesWhatIsNoTime(String text, String scrubbed) throws IOException {
    assertThat(recordOf(frozen.scrubbingTimes(), text)).isEqualTo('"' + scrubbed + '"');
  }

  @Test
  void leavesOutAndMasksFieldsAtAnyDepth() throws IOException {
    Frozen hiding =
        frozen
            .withoutField(Order.class, "onChange")
            .withMaskedField(Entity.class, "id", "<id>")
            .withoutField(Line.class, "orderId");
    assertThat(recordOf(hiding, Map.of("a", List.of(new Order(41L, 41), new Order(null)))))
        .isEqualTo(
            "{\"a\"=[Order[id=<id>, lines=[Line[item=\"tea\"]]], Order[id=null, lines=[]]]}");
  }

  @Test
  void aMaskedFieldDoesNotComeBackThroughToString() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> recordOf(frozen.withMaskedField(Order.class, "id", "?"), new Order(1L)))
        .withMessageContaining("cannot freeze");
  }

  @Test
  void refusesARuleThatWouldDoNothing() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> frozen.withoutField(Line.class, "orderID"))
        .withMessageContaining("did you mean \"orderId\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> frozen.withoutField(Date.class, "fastTime"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> frozen.scrubbingUuids().withNumbering("<uid>"))
        .withMessageContaining("did you mean \"<uuid>\"");
  }

  @Test
  void numbersShowWhichKeysWereEqualInTheArgumentsFieldsAndTexts() {
    Frozen numbered =
        frozen
            .withoutField(Order.class, "onChange")
            .withMaskedField(Order.class, "id", "key")
            .withMaskedField(Line.class, "orderId", "key")
            .withScrubber(Pattern.compile("\\d+"), "key")
            .withNumbering("key")
            .withScrubber(Pattern.compile("\\d"), "a later rule");
    numbered.check("load", "no. 52 \uDB80\uDC00", unused -> new Order(41L, 41, 52));
    numbered.check("load", "no. 9 \uDB80\uDC00", unused -> new Order(700L, 700, 9));
    assertThat(file)
        .content(UTF_8)
        .contains("load(\"no. key-1 \uDB80\uDC00\")", "id=key-2", "orderId=key-2", "orderId=key-1");
    assertThatThrownBy(
            () -> numbered.check("load", "no. 9 \uDB80\uDC00", unused -> new Order(700L, 9, 9)))
        .hasMessageContaining("has changed");
  }

  @Test
  void numbersRunThroughAStream() throws IOException {
    UUID first = UUID.randomUUID();
    Frozen numbered = frozen.scrubbingUuids().withNumbering("<uuid>");
    assertThat(recordOf(numbered, Stream.of("" + first, "" + UUID.randomUUID(), "" + first)))
        .isEqualTo("yields \"<uuid-1>\"yields \"<uuid-2>\"yields \"<uuid-1>\"ends");
  }

  @Test
  void theNumbersInSetsAndMapsDoNotDependOnTheIdentifiers() throws IOException {
    Frozen numbered = frozen.scrubbingUuids().withNumbering("<uuid>");
    Random names = new Random(32);
    for (int shape = 0; shape < 40; shape++) {
      Set<String> records = new HashSet<>();
      for (int run = 0; run < 5; run++) {
        records.add(recordOf(numbered, forest(new Random(shape), names)));
      }
      assertThat(records).hasSize(1);
    }
  }

  /** Returns all nodes, the parent of most of them, and one that is chosen. */
  private static List<Object> forest(Random shape, Random names) {
    List<UUID> ids =
        Stream.generate(() -> new UUID(names.nextLong(), names.nextLong())).limit(9).toList();
    Map<UUID, UUID> parents =
        IntStream.range(2, ids.size())
            .boxed()
            .collect(Collectors.toMap(ids::get, child -> ids.get(shape.nextInt(child))));
    return List.of(new HashSet<>(ids), parents, ids.get(shape.nextInt(ids.size())));
  }
}
