package org.cookbook4j.debugging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TrapTest {
  private static int recurse(int depth) {
    return recurse(depth + 1) + 1;
  }

  @Test
  void keepsResultsAndFailuresInOrder() {
    var batch = Trap.standard().map(List.of(1, 0, -1, 2), n -> n < 0 ? recurse(0) : 4 / n);
    assertThat(batch.results()).containsExactly(4, 2);
    assertThat(batch.failures())
        .extracting(
            failure ->
                failure.index()
                    + " "
                    + failure.item()
                    + " "
                    + failure.thrown().getClass().getSimpleName())
        .containsExactly("1 0 ArithmeticException", "2 -1 StackOverflowError");
    assertThatIllegalStateException()
        .isThrownBy(batch::orElseThrow)
        .withMessage("2 of 4 items failed; the first was \"0\"");
  }

  static Stream<Throwable> fatal() {
    return Stream.of(
        new InterruptedException(),
        new OutOfMemoryError(),
        new RuntimeException(new InterruptedException()),
        new NoSuchFileException("listed"));
  }

  @ParameterizedTest
  @MethodSource("fatal")
  void fatalKindsPassThroughWithTheFailuresSoFar(Throwable fatal) {
    Exception earlier = new Exception();
    Trap.Step<Throwable, Object, Exception> rethrow =
        thrown -> {
          if (thrown instanceof Error error) {
            throw error;
          }
          throw (Exception) thrown;
        };
    assertThatThrownBy(
            () ->
                Trap.standard().withFatal(IOException.class).map(List.of(earlier, fatal), rethrow))
        .isSameAs(fatal);
    assertThat(fatal.getSuppressed()).containsExactly(earlier);
  }

  @Test
  void anInterruptFlagStopsTheBatchAndStaysSet() {
    List<Integer> seen = new ArrayList<>();
    assertThatThrownBy(
            () ->
                Trap.standard()
                    .map(
                        List.of(1, 2),
                        n -> {
                          Thread.currentThread().interrupt();
                          return seen.add(n);
                        }))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(seen).containsExactly(1);
  }
}
