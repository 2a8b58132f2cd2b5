package org.cookbook4j.oop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.testing.EqualsTester;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class DelegateTest {
  interface Store extends Function<String, String> {
    @Override
    String apply(String key);

    default String twice(String key) {
      return apply(key) + apply(key);
    }
  }

  private final Store upper = key -> key.toUpperCase(Locale.ROOT);

  @Test
  void overridesAreSeenByDefaultMethodsAndThroughBridges() {
    Store store =
        Delegate.of(Store.class, upper)
            .withOverrides(
                new Object() {
                  String apply(String key) {
                    return "<" + upper.apply(key) + ">";
                  }

                  @Override
                  public String toString() {
                    return "tagged";
                  }
                })
            .create();
    Function<String, String> function = store;
    assertEquals("<A><A> <B> tagged", store.twice("a") + " " + function.apply("b") + " " + store);
  }

  @Test
  void usesTheTargetsOwnVersionOfADefaultMethod() {
    Store target =
        new Store() {
          @Override
          public String apply(String key) {
            return key;
          }

          @Override
          public String twice(String key) {
            return "own";
          }
        };
    Delegate<Store> delegate = Delegate.of(Store.class, target).hiding(store -> store.apply(""));
    assertEquals("own", delegate.create().twice("a"));
    Function<String, String> function = delegate.create();
    assertThatThrownBy(() -> function.apply("a")).hasMessage("Store.apply(String) is hidden");
  }

  @Test
  void hidesOneOverloadOrAll() {
    List<?> list =
        Delegate.of(List.class, new ArrayList<>(List.of("a", "b")))
            .hiding(sample -> sample.remove(0))
            .hidingAll("add")
            .create();
    assertThat(list.remove("a")).isTrue();
    assertThatThrownBy(() -> list.remove(0)).isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> list.add(0, null)).isInstanceOf(UnsupportedOperationException.class);
    assertEquals(List.of("b"), list);
  }

  @Test
  void passesExceptionsUnwrapped() {
    IOException failure = new IOException();
    Closeable closeable =
        Delegate.of(
                Closeable.class,
                () -> {
                  throw failure;
                })
            .create();
    assertThatThrownBy(closeable::close).isSameAs(failure);
  }

  @Test
  void keepsTheContractOfEquals() {
    new EqualsTester()
        .addEqualityGroup(
            List.of(1),
            Delegate.of(List.class, List.of(1)).create(),
            Delegate.of(List.class, Arrays.asList(1)).create())
        .addEqualityGroup(
            Delegate.of(Store.class, upper).create(), Delegate.of(Store.class, upper).create())
        .addEqualityGroup(upper)
        .testEquals();
  }

  @Test
  void reportsEveryFaultWhenItIsBuilt() {
    Delegate<Store> delegate = Delegate.of(Store.class, upper);
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                delegate.withOverrides(
                    new Object() {
                      void twcie(String key) {}

                      void twice(String key) {}

                      String apply(String key) throws IOException {
                        return key;
                      }
                    }))
        .withMessageContainingAll(
            "did you mean \"twice\"", "returns void, not String", "undeclared IOException");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> delegate.hidingAll("aply"))
        .withMessageContaining("\"apply\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> delegate.hiding(store -> {}))
        .withMessageContaining("one method");
  }
}
