package org.cookbook4j.shortcuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.lang.reflect.UndeclaredThrowableException;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ControlFlowTest {
  @Test
  void dispatchesByKey() {
    KeyDispatcher<String, Integer, Integer> dispatcher =
        KeyDispatcher.of(Map.of("negate", n -> -n));
    assertThat(dispatcher.apply("negate", 2)).isEqualTo(-2);
    assertThat(dispatcher.withFallback((key, n) -> key.length()).apply("abc", 2)).isEqualTo(3);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> dispatcher.apply("x", 2))
        .withMessageContainingAll("negate", "KeyDispatcher.withFallback");
  }

  @Test
  void dispatchesByTheMostSpecificType() {
    TypeDispatcher<String> dispatcher =
        TypeDispatcher.<String>create()
            .withHandler(List.class, list -> "list")
            .withHandler(Object.class, any -> "object")
            .withHandler(Deque.class, deque -> "deque")
            .withHandler(Collection.class, any -> "collection");
    assertThat(Stream.of(List.of(), Set.of(), 1).map(dispatcher))
        .containsExactly("list", "collection", "object");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> dispatcher.apply(new LinkedList<>()))
        .withMessageContaining("List, java.util.Deque");
    assertThat(dispatcher.withHandler(LinkedList.class, any -> "linked").apply(new LinkedList<>()))
        .isEqualTo("linked");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TypeDispatcher.create().apply(1))
        .withMessageContaining("Integer");
  }

  private static Callable<String> throwing(Exception exception) {
    return () -> {
      throw exception;
    };
  }

  @Test
  void catchesOnlyTheNamedTypes() {
    Catching catching = Catching.of(IllegalArgumentException.class, SocketTimeoutException.class);
    assertThat(catching.orElse("-", throwing(new NumberFormatException()))).isEqualTo("-");
    assertThat(catching.optional(throwing(new SocketTimeoutException()))).isEmpty();
    assertThatThrownBy(() -> catching.optional(throwing(new IOException())))
        .isInstanceOf(UncheckedIOException.class);
    RuntimeException other = new IllegalStateException();
    assertThatThrownBy(() -> catching.optional(throwing(other))).isSameAs(other);
    assertThatThrownBy(Unchecked.supplier(throwing(new Exception("checked")))::get)
        .isInstanceOf(UndeclaredThrowableException.class)
        .hasRootCauseMessage("checked");
  }

  @Test
  void neverSwallowsAnInterrupt() {
    for (Exception interrupt :
        List.of(
            new InterruptedException(),
            new InterruptedIOException(),
            new IllegalStateException(new InterruptedException()))) {
      assertThatThrownBy(() -> Catching.of(Exception.class).optional(throwing(interrupt)))
          .isInstanceOf(RuntimeException.class);
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  @SuppressWarnings("unchecked")
  void usesWhatTheRuntimeHas() {
    assertThat(Available.type("java.util.List")).contains(List.class);
    assertThat(Available.type("no.Such")).isEmpty();
    assertThat(
            Available.method(String.class, "strip", UnaryOperator.class).orElseThrow().apply(" a "))
        .isEqualTo("a");
    assertThat(
            Available.method(Math.class, "abs", IntUnaryOperator.class, int.class)
                .orElseThrow()
                .applyAsInt(-2))
        .isEqualTo(2);
    assertThat(Available.method(Thread.class, "isVirtual", Predicate.class).isPresent())
        .isEqualTo(Runtime.version().feature() >= 19);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Available.method(String.class, "strip", Runnable.class));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Available.method(String.class, "none", List.class));
  }

  private static int lengthOf(String text) throws IOException {
    if (text.isEmpty()) {
      throw new IOException("empty");
    }
    return text.length();
  }

  @Test
  void throwingFunctionsFitIntoStreams() {
    List<Integer> seen = new ArrayList<>();
    Stream.of("a", "bc")
        .filter(Unchecked.predicate(text -> lengthOf(text) > 1))
        .map(Unchecked.function(ControlFlowTest::lengthOf))
        .forEach(Unchecked.consumer(seen::add));
    assertThat(seen).containsExactly(2);
    assertThatThrownBy(() -> Unchecked.<String>consumer(ControlFlowTest::lengthOf).accept(""))
        .hasCauseInstanceOf(IOException.class);
    assertThat(
            Stream.of("a", "").map(Catching.of(IOException.class).lift(ControlFlowTest::lengthOf)))
        .containsExactly(Optional.of(1), Optional.empty());
  }
}
