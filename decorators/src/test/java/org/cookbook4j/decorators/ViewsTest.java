package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
}
