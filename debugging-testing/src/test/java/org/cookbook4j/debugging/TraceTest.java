package org.cookbook4j.debugging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TraceTest {
  private final List<String> lines = new ArrayList<>();
  private final Trace trace = Trace.to(lines::add);

  @Test
  void showsTheExpressionAndPassesTheValueOn() {
    int[] numbers = trace.value(new int[] {1, 2});
    trace.value(
        "a)"
            + ')'
            + Stream.of("a call that the formatter must spread", "over several lines")
                .map(String::length)
                .toList());
    assertThat(numbers).containsExactly(1, 2);
    assertThat(lines.get(0))
        .matches("TraceTest.java:\\d+ showsThe\\w+: \\Qnew int[] {1, 2} = [1, 2]");
    assertThat(lines.get(1))
        .contains(": \"a)\" + ')' + Stream.of(")
        .endsWith(".toList() = \"a))[37, 18]\"");
  }

  @Test
  void survivesMissingSourceAndABrokenToString() {
    Object broken =
        new Object() {
          @Override
          public String toString() {
            throw new IllegalStateException();
          }
        };
    trace.withSourcePath(List.of()).value(broken);
    assertThat(lines)
        .singleElement()
        .asString()
        .endsWith("ToString: <toString() threw java.lang.IllegalStateException>");
  }
}
