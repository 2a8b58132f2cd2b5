package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import org.junit.jupiter.api.Test;

/** A method with one argument has a quicker way to its cache, which must change no answer. */
class SingleArgumentTest {
  record Box(List<Integer> items) {}

  static class Shown {
    int calls;

    @Memoize
    String any(Object value) {
      calls++;
      return String.valueOf(value);
    }

    @Memoize
    String box(Box box) {
      return box.toString();
    }

    @Memoize
    String builder(StringBuilder text) {
      return text.toString();
    }

    @Memoize
    int sum(int[] numbers) {
      return Arrays.stream(numbers).sum();
    }

    @Memoize
    double half(double number) {
      calls++;
      return number / 2;
    }

    @Memoize
    CompletableFuture<String> later(String text) {
      return CompletableFuture.completedFuture(text);
    }
  }

  private final Shown shown = Decorators.create(Shown.class);

  @Test
  void seesAChangeInsideTheArgumentWhateverItsDeclaredType() {
    List<Integer> list = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    BitSet bits = new BitSet();
    int[] numbers = {0};
    for (int i = 1; i <= 3; i++) {
      list.add(i);
      bits.set(i);
      numbers[0] = i;
      assertThat(shown.builder(text.append(i))).isEqualTo(text.toString());
      assertThat(shown.box(new Box(list))).contains(list.toString());
      assertThat(shown.sum(numbers)).isEqualTo(i);
      for (Object value : List.of(list, text, bits, Optional.of(list), new Box(list))) {
        assertThat(shown.any(value)).isEqualTo(value.toString());
      }
    }
  }

  @Test
  void remembersEachValueOnceUntilItIsToldToForget() {
    for (int round = 0; round < 3; round++) {
      for (Object value : Arrays.asList(1, 1L, "1", '1', null, new UUID(1, 1))) {
        assertThat(shown.any(value)).isEqualTo(String.valueOf(value));
      }
      assertThat(shown.half(3)).isEqualTo(1.5);
    }
    assertThat(shown.calls).isEqualTo(7);
    Decorators.forget(shown);
    shown.half(3);
    assertThat(shown.calls).isEqualTo(8);
  }

  @Test
  void eachCallerGetsAFutureOfItsOwn() {
    shown.later("fig").obtrudeValue("spoilt");
    shown.later("fig").obtrudeValue("spoilt");
    assertThat(shown.later("fig")).isCompletedWithValue("fig");
  }

  @Test
  @SuppressWarnings("unchecked")
  void anInterceptorOutsideTheCacheSeesEveryCall() {
    Consumer<Call> guard = mock(Consumer.class);
    Function<String, String> cached =
        Decorators.function(String::trim, Interceptors.before(guard), Interceptors.memoized());
    cached.apply("fig");
    cached.apply("fig");
    verify(guard, times(2)).accept(any());
  }

  @Test
  void aCallGivesEachArgumentAndNoOther() {
    Interceptor picking = call -> call.argument(((Long) call.argument(0)).intValue());
    LongBinaryOperator pick = Decorators.wrap(LongBinaryOperator.class, Long::sum, picking);
    assertThat(pick.applyAsLong(1, 7)).isEqualTo(7);
    assertThatThrownBy(() -> pick.applyAsLong(2, 7)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> pick.applyAsLong(-1, 7)).isInstanceOf(IndexOutOfBoundsException.class);
  }
}
