package org.cookbook4j.shortcuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.testing.SerializableTester;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cookbook4j.testing.CaseTable;
import org.cookbook4j.testing.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SliceTest {
  static Stream<CaseTable.Row> table() {
    return CaseTable.rows("slices");
  }

  @ParameterizedTest
  @MethodSource
  void table(CaseTable.Row row) {
    Slice slice = Slice.parse(row.text("start") + ":" + row.text("stop") + ":" + row.text("step"));
    List<String> items =
        IntStream.range(0, row.integer("size")).mapToObj(Integer::toString).toList();
    assertThat(String.join("|", slice.apply(items))).isEqualTo(row.text("indices"));
    assertThat(Slice.parse(slice.toString())).isEqualTo(slice);
  }

  @ParameterizedTest
  @CsvSource({
    "::-1, c😀a",
    "' 1 : ', 😀c",
    "::99999999999999999999, a",
    "::-99999999999999999999, c",
    "-99999999999999999999:99999999999999999999, a😀c",
    "+1:-1, 😀"
  })
  void slicesCodePointsWithAnyNumbers(String slice, String expected) {
    assertThat(Slice.parse(slice).apply("a😀c")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"::0, zero", "3, start:stop", "1:2:3:4, start:stop", "1:x, index 2"})
  void rejectsWhatIsNoSlice(String text, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Slice.parse(text))
        .withMessageContaining(message);
  }

  @Test
  void damagedTextFailsCleanly() {
    Mutations.assertThrowsOnly(
        IllegalArgumentException.class,
        5000,
        List.of("1:-1:2", "::-1", ":"),
        text -> Slice.parse(text).apply(List.of(1, 2, 3)));
  }

  @Test
  void survivesSerialization() {
    assertThat(SerializableTester.reserialize(Slice.of(1, 5).withStep(2))).hasToString("1:5:2");
  }

  @Test
  void aBuiltSliceEqualsOnlyTheOneWithItsBounds() {
    Slice built = Slice.all().withStart(1).withStop(-1).withStep(2);
    assertThat(built).isEqualTo(Slice.parse("1:-1:2")).hasSameHashCodeAs(Slice.parse("1:-1:2"));
    assertThat(List.of(Slice.parse("2:-1:2"), Slice.parse("1:3:2"), Slice.parse("1:-1"), "1:-1:2"))
        .noneMatch(built::equals);
  }
}
