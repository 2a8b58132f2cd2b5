package org.cookbook4j.oop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cookbook4j.testing.Serialization;
import org.junit.jupiter.api.Test;

class RecordsTest {
  private record Range(long low, long high, List<String> tags) {
    Range {
      if (low > high) {
        throw new IllegalStateException("reversed");
      }
    }

    long width() {
      return high - low;
    }
  }

  static class Base<T> {
    T id;
  }

  static class Settings extends Base<String> {
    private int retries = 3;
    Optional<String> proxy;
  }

  static final class Money {
    final double amount;

    Money(double amount) {
      this.amount = amount;
    }
  }

  private final Range range = new Range(1, 1, null);

  @Test
  void convertsBothWays() {
    assertThat(Records.toMap(range)).hasToString("{low=1, high=1, tags=null}");
    assertEquals(range, Records.fromMap(Range.class, Records.toMap(range)));
    assertEquals(range, Records.fromList(Range.class, Records.toList(range)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Records.fromList(Range.class, List.of(1)))
        .withMessageContaining("takes 3");
  }

  @Test
  void copiesThroughTheConstructor() {
    assertEquals(new Range(1, 5, null), Records.with(range, Range::high, 5));
    assertEquals(new Range(7, 8, null), Records.with(range, Map.of("low", 7, "high", 8)));
    assertThatIllegalStateException()
        .isThrownBy(() -> Records.with(range, Range::low, 7L))
        .withMessage("reversed");
    assertThatIllegalArgumentException().isThrownBy(() -> Records.with(range, Range::width, 1L));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Records.with(range, each -> each.low(), 1L));
  }

  @Test
  void reportsEveryFaultInOneError() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Records.fromMap(
                    Range.class, Map.of("low", 1.5, "hihg", 2, "tags", List.of("a", 1))))
        .withMessage(
            "cannot build Range: \"low\" must be long, not Double; \"tags\" must be List<String>, not one that holds Integer;"
                + " missing \"high\"; unknown \"hihg\" (did you mean \"high\"?)");
  }

  @Test
  void buildsPlainClasses() {
    NamedArguments<Settings> builder = NamedArguments.of(Settings.class);
    Settings settings = builder.withDefaults(Map.of("id", "main")).create(Map.of());
    assertEquals(
        List.of("main", 3, Optional.empty()),
        List.of(settings.id, settings.retries, settings.proxy));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.create(Map.of("retries", 1L << 40)))
        .withMessageContainingAll("missing \"id\"", "must be int");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.withDefaults(Map.of("id", 1)))
        .withMessageContaining("must be String");
    assertEquals(2.0, NamedArguments.of(Money.class).create(Map.of("amount", 2)).amount);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NamedArguments.of(Money.class).create(Map.of("amount", Long.MAX_VALUE)));
    assertThatIllegalArgumentException().isThrownBy(() -> NamedArguments.of(Runnable.class));
  }

  record Card(String holder, String number) {
    @Override
    public String number() {
      return "****";
    }
  }

  @Test
  void withLeavesAMaskedComponentAsItWas() {
    assertThat(Records.with(new Card("a", "1234"), Card::holder, "b"))
        .isEqualTo(new Card("b", "1234"));
  }

  record Mixed(
      double ratio, Map<String, Integer> counts, Optional<String> note, Supplier<String> source) {}

  @Test
  void checksWhatContainersHoldAndWidensOnlyWithoutLoss() {
    Supplier<String> source = () -> "a";
    Mixed mixed =
        Records.fromList(Mixed.class, List.of(0.5f, Map.of("a", 1), Optional.of("b"), source));
    assertThat(mixed.ratio()).isEqualTo(0.5);
    assertThat(Records.with(mixed, Map.of("ratio", 3)).ratio()).isEqualTo(3);
    for (Map<String, ?> change :
        List.<Map<String, ?>>of(
            Map.of("ratio", Long.MAX_VALUE - 1),
            Map.of("ratio", new Object() {}),
            Collections.singletonMap("ratio", null),
            Map.of("counts", Map.of(1, 1)),
            Map.of("counts", Map.of("a", "b")),
            Map.of("note", Optional.of(1)))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Records.with(mixed, change))
          .withMessageContaining(change.keySet().iterator().next());
    }
  }

  private record Address(String host, long port) {}

  @Test
  void aCopyOfABuilderKeepsItsDefaults() {
    NamedArguments<Address> builder =
        NamedArguments.of(Address.class).withDefaults(Map.of("port", 80));
    assertThat(Serialization.roundTrip(builder).create(Map.of("host", "a")))
        .isEqualTo(new Address("a", 80));
  }
}
