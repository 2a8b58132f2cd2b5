package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class PropertyTest {
  private final List<String> heard = new ArrayList<>();

  @Test
  void listenersHearOnlyOfValidChangesWhileSubscribed() {
    AtomicInteger store = new AtomicInteger(1);
    Property<Integer> size =
        Property.<Integer>of(store::get, store::set).requiring("positive", n -> n > 0);
    try (Property.Subscription unused = size.onChange((old, now) -> heard.add(old + ">" + now))) {
      size.set(1);
      size.set(2);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> size.alias().set(0))
          .withMessage("the value must be positive: 0");
      assertThatThrownBy(() -> size.readOnly().set(5))
          .isInstanceOf(UnsupportedOperationException.class);
    }
    size.set(3);
    assertThat(heard).containsExactly("1>2");
    assertThat(store).hasValue(3);
  }

  @Test
  void aliasesFollowAlwaysOrUntilSet() {
    Property<Integer> source = Property.of(1);
    Property<String> text = source.alias(String::valueOf, Integer::valueOf);
    Property<Integer> follower = source.aliasUntilSet();
    follower.onChange((old, now) -> heard.add(old + ">" + now));
    text.set("2");
    follower.set(2);
    source.set(3);
    assertThat(List.of(text.get(), follower.get())).isEqualTo(List.of("3", 2));
    assertThat(heard).containsExactly("1>2");
  }

  @Test
  void changesByListenersArriveInOrderDespiteFailures() {
    Property<Integer> level = Property.of(0);
    level.onChange((old, now) -> level.set(Math.min(now, 10)));
    level.onChange(
        (old, now) -> {
          throw new IllegalStateException();
        });
    level.onChange((old, now) -> heard.add(old + ">" + now));
    assertThatIllegalStateException().isThrownBy(() -> level.set(99));
    assertThat(heard).containsExactly("0>99", "99>10");
  }

  @Test
  void showsItsValueAndKeepsTheFailuresOfAllListeners() {
    Property<Integer> level = Property.of(0);
    RuntimeException first = new IllegalStateException();
    RuntimeException second = new ArithmeticException();
    for (RuntimeException failure : List.of(first, first, second)) {
      level.onChange(
          (old, now) -> {
            throw failure;
          });
    }
    assertThatThrownBy(() -> level.set(1)).isSameAs(first).hasSuppressedException(second);
    assertThat(level).hasToString("Property[1]");
  }
}
