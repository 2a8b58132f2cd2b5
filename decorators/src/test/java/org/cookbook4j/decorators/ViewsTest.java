package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class ViewsTest {
  interface Resource extends List<String>, AutoCloseable {
    default String last() {
      return get(size() - 1);
    }
  }

  @Test
  void mixinAddsToOneInstance() {
    IOException failure = new IOException();
    List<String> target = List.of("a", "b");
    Resource mixed =
        Views.mix(
            Resource.class,
            target,
            (AutoCloseable)
                () -> {
                  throw failure;
                });
    assertThat(mixed.last()).isEqualTo("b");
    assertThat(mixed.equals(target) && target.equals(mixed)).isTrue();
    assertThat(mixed.stream()).containsExactly("a", "b");
    assertThatThrownBy(mixed::close).isSameAs(failure);
  }

  interface Chain {
    Chain add(int value);

    Chain remove(Integer value);

    Chain sort(Comparator<Integer> order);

    Integer get(int index);
  }

  @Test
  void fluentViewChains() {
    List<Integer> target = new ArrayList<>();
    Chain chain = Views.fluent(Chain.class, target);
    assertThat(chain.add(3).add(0).add(1).remove(0).sort(Comparator.naturalOrder()).get(0))
        .isEqualTo(1);
    assertThat(target).containsExactly(1, 3);
  }

  interface Misfit {
    String length();

    Misfit absent();
  }

  @Test
  void fluentViewPicksTheNearestOverloadAndListsWhatDoesNotFit() {
    interface Buffer {
      Buffer append(String text);

      Object setLength(int length);

      void reverse();

      Number length();

      default String shout() {
        return toString().toUpperCase(Locale.ROOT);
      }
    }
    Buffer buffer = Views.fluent(Buffer.class, new StringBuilder());
    assertThat(buffer.append("abc").setLength(2)).isSameAs(buffer);
    buffer.reverse();
    assertThat(buffer.shout() + buffer.length()).isEqualTo("BA2");
    assertThatThrownBy(() -> Views.fluent(Misfit.class, new StringBuilder()))
        .hasMessageContainingAll("returns int", "no such method");
  }

  interface Greeter {
    default String greet() {
      return "hello";
    }
  }

  interface Polite extends Greeter, Runnable {
    @Override
    default String greet() {
      return "good day";
    }
  }

  @Test
  void aMixKeepsItsOwnDefaultsAndIsEqualToItself() {
    assertThat(Views.mix(Polite.class, new Greeter() {}, (Runnable) () -> {}).greet())
        .isEqualTo("good day");
    assertThatThrownBy(() -> Views.mix(Polite.class, new Greeter() {}))
        .hasMessageContaining("Runnable.run() is not implemented");
    Resource mixed = Views.mix(Resource.class, List.of("a"), (AutoCloseable) () -> {});
    assertThat(List.of(mixed.equals(mixed), mixed.equals(List.of("b"))))
        .containsExactly(true, false);
  }
}
