package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verifyNoMoreInteractions;

import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.constant.DirectMethodHandleDesc;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DecoratorSetTest {
  @Retention(RetentionPolicy.RUNTIME)
  @Repeatable(Tags.class)
  @DecoratedBy(Tagger.class)
  @interface Tag {
    String value();
  }

  @Retention(RetentionPolicy.RUNTIME)
  @interface Tags {
    Tag[] value();
  }

  @Retention(RetentionPolicy.RUNTIME)
  @interface Times {
    int value();
  }

  static class Tagger implements Decorator<Tag> {
    @Override
    public Interceptor interceptorFor(Tag tag) {
      return call -> tag.value() + "(" + call.proceed() + ")";
    }
  }

  @Tag("type")
  static class Page implements Supplier<String> {
    @Override
    public String get() {
      return "x";
    }

    @Times(2)
    @Tag("a")
    @Tag("b")
    String repeated() {
      return "x";
    }

    @Tag("a")
    @Times(2)
    String tagged() {
      return "x";
    }
  }

  static class Plain implements Supplier<String> {
    @Tag("t")
    @Override
    public String get() {
      return "x";
    }
  }

  private final List<String> log = new ArrayList<>();
  private final Interceptor a = Fixtures.noting(log, "a");
  private final Interceptor b = Fixtures.noting(log, "b");
  private final Interceptor c = Fixtures.noting(log, "c");

  private static DecoratorSet setOf(Interceptor... interceptors) {
    DecoratorSet set = DecoratorSet.standard();
    for (Interceptor interceptor : interceptors) {
      set = set.around(interceptor);
    }
    return set;
  }

  @Test
  void annotationsStackAsWrittenInsideTheSetsInterceptors() {
    Page page =
        setOf(call -> "[" + call.proceed() + "]")
            .with(Times.class, times -> call -> call.proceed().toString().repeat(times.value()))
            .create(Page.class);
    assertThat(page.get()).isEqualTo("[type(x)]");
    assertThat(page.repeated()).isEqualTo("[a(b(x))a(b(x))]");
    assertThat(page.tagged()).isEqualTo("[a(xx)]");
  }

  @Test
  void wrappingAppliesAnnotationsOnce() {
    assertThat(Decorators.supplier(new Plain()).get()).isEqualTo("t(x)");
    assertThat(Decorators.supplier(Decorators.supplier(new Plain())).get()).isEqualTo("t(x)");
    assertThat(Decorators.supplier(Decorators.create(Plain.class)).get()).isEqualTo("t(x)");
  }

  @Test
  void combiningKeepsBothOrdersAndDropsDuplicates() {
    setOf(a, c).and(setOf(b, c)).and(setOf(b, a)).wrap(Runnable.class, () -> {}).run();
    assertThat(log).containsExactly("b", "a", "c");
  }

  @Test
  void contradictionsAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> setOf(a, b).and(setOf(b, c)).and(setOf(c, a)))
        .withMessage("contradictory orders: a around b around c around a");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> setOf().with(Times.class, any -> a).and(setOf().with(Times.class, any -> b)))
        .withMessageContaining("@Times");
  }

  @Test
  void hooksRunOnceForEachClassAndInstance() {
    DecoratorSet set =
        setOf()
            .onDefinition(type -> log.add(type.getSimpleName()))
            .onCreation(made -> log.add("new"));
    set.create(Plain.class);
    set.and(set).around(a).create(Plain.class);
    set.create(Page.class);
    assertThat(log).containsExactly("Plain", "new", "new", "Page", "new");
  }

  @Test
  void definitionHookThatRefusesKeepsRefusing() {
    DecoratorSet set =
        setOf()
            .onDefinition(
                type -> {
                  throw new IllegalStateException("no");
                });
    assertThatIllegalStateException().isThrownBy(() -> set.create(Plain.class));
    assertThatIllegalStateException().isThrownBy(() -> set.create(Plain.class));
  }

  @Test
  void eachObjectIsBoundAnewAndMayBeRefusedAlone() {
    int[] bound = {0};
    Interceptor numbering =
        new Interceptor() {
          @Override
          public Object intercept(Call call) {
            throw new AssertionError("never bound");
          }

          @Override
          public Interceptor bind(Method method) {
            int number = ++bound[0];
            if (number == 2) {
              throw new IllegalArgumentException("not the second");
            }
            return call -> number;
          }
        };
    DecoratorSet set = DecoratorSet.standard().around(numbering);

    Simple first = set.create(Simple.class);
    assertThatThrownBy(() -> set.create(Simple.class)).hasMessageContaining("not the second");
    Simple third = set.create(Simple.class);

    assertThat(List.of(first.one(), third.one())).containsExactly(1, 3);
  }

  @Test
  void aMatcherIsAskedForEachObject() {
    boolean[] isOn = {true};
    DecoratorSet set = DecoratorSet.standard().around(method -> isOn[0], call -> 2);
    assertThat(set.create(Simple.class).one()).isEqualTo(2);

    isOn[0] = false;

    assertThatThrownBy(() -> set.create(Simple.class)).hasMessageContaining("accepts none");
  }

  @Test
  void wrappedListIsStillEqualToOtherLists() {
    List<String> target = new ArrayList<>(List.of("a"));
    List<?> wrapper = Decorators.wrap(List.class, target, a);
    assertThat(wrapper.equals(wrapper) && wrapper.equals(target) && target.equals(wrapper))
        .isTrue();
    assertThat(wrapper).hasSameHashCodeAs(target).hasToString("[a]");
    assertThat(Decorators.<Object>unwrap(Decorators.wrap(List.class, wrapper, b))).isSameAs(target);
    assertThatThrownBy(() -> wrapper.get(1)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void defaultMethodsOfWrappedLambdaCallTheDecoratedOne() {
    Function<Integer, Integer> next = Decorators.function(x -> x + 1, a);
    assertThat(next.andThen(next).apply(1)).isEqualTo(3);
    assertThat(log).hasSize(2);
  }

  interface Divider {
    int divide(int top, int bottom);
  }

  private static int divide(Interceptor... interceptors) {
    return Decorators.wrap(Divider.class, (top, bottom) -> top / bottom, interceptors)
        .divide(12, 3);
  }

  @Test
  void proceedsAgainAndWithOtherArguments() {
    assertThat(divide(call -> (int) call.proceedReplacing(1, 1) + (int) call.proceed(), a))
        .isEqualTo(16);
    assertThat(log).hasSize(2);
    assertThat(divide(call -> call.argument("bottom"))).isEqualTo(3);
  }

  @Test
  void mistakesOfAnInterceptorNameTheMethod() {
    assertThatThrownBy(() -> divide(call -> null))
        .hasMessage("Divider.divide(int, int) must return int, not null");
    assertThatThrownBy(() -> divide(call -> "4")).hasMessageEndingWith("not java.lang.String");
    assertThatThrownBy(() -> divide(call -> call.proceedWith(1)))
        .hasMessage("Divider.divide(int, int) cannot take (java.lang.Integer)");
    assertThatThrownBy(() -> divide(call -> call.argument("side")))
        .hasMessageContaining("no parameter \"side\"");
  }

  static class Simple {
    int one() {
      return 1;
    }

    private void secret() {}
  }

  @Test
  void refusesWhatCannotBeDecoratedAtAll() {
    DecoratorSet set = DecoratorSet.standard();
    assertThatThrownBy(() -> set.create(int.class)).hasMessageContaining("a class or an interface");
    assertThatThrownBy(() -> set.create(int[].class))
        .hasMessageContaining("a class or an interface");
    assertThatThrownBy(() -> set.create(DirectMethodHandleDesc.class))
        .hasMessageContaining("sealed");
    assertThatThrownBy(() -> set.with(Override.class, any -> Call::proceed))
        .hasMessageContaining("needs @Retention");
    assertThatThrownBy(
            () ->
                set.around(method -> method.getName().equals("secret"), Call::proceed)
                    .create(Simple.class))
        .hasMessageContaining("secret() cannot be decorated: it is private");
    assertThatThrownBy(() -> set.around("secret", Call::proceed).create(Simple.class))
        .hasMessageContaining("it is private");
    assertThatThrownBy(() -> set.around(method -> false, Call::proceed).create(Simple.class))
        .hasMessageContaining("accepts none");
    assertThatThrownBy(() -> set.around(Call::proceed).create(Collections.emptyList().getClass()))
        .hasMessageContaining("out of reach");
  }

  @Test
  void combinedSetsRunEachHookOnceAndKeepALookup() {
    Consumer<Class<?>> defined = mock();
    Consumer<Class<?>> other = mock();
    Consumer<Object> created = mock();
    DecoratorSet first =
        DecoratorSet.standard()
            .onDefinition(defined)
            .onCreation(created)
            .withLookup(MethodHandles.lookup());
    DecoratorSet both =
        first.and(
            DecoratorSet.standard().onDefinition(other).onDefinition(defined).around(call -> 2));
    Simple plain = both.create(Simple.class);
    var order = inOrder(defined, other, created);
    order.verify(defined).accept(Simple.class);
    order.verify(other).accept(Simple.class);
    order.verify(created).accept(plain);
    verifyNoMoreInteractions(defined, other, created);
    assertThat(plain.one()).isEqualTo(2);
    assertThat(both.wrap(IntSupplier.class, () -> 1).getAsInt()).isEqualTo(2);
  }

  @Test
  void aWrappedListIsEqualToItsTargetAndToNothingElse() {
    List<?> wrapped = Decorators.wrap(List.class, List.of("a"));
    assertThat(Stream.of(wrapped, List.of("a"), List.of("b"), null).map(wrapped::equals))
        .containsExactly(true, true, false, false);
  }

  interface Named {
    @Override
    boolean equals(Object other);
  }

  record Name(String text) implements Named {}

  @Test
  void aWrapperEqualsItselfThoughItsTargetAcceptsOnlyItsOwnClass() {
    Named wrapped = Decorators.wrap(Named.class, new Name("a"));
    Named other = Decorators.wrap(Named.class, new Name("b"));
    assertThat(Stream.of(wrapped, new Name("a"), other).map(wrapped::equals))
        .containsExactly(true, true, false);
  }

  @Test
  void aWrapperKeepsItsIdentityWhereTheInterfaceDoesNotDefineEquality() {
    record Task(int id) implements Runnable {
      @Override
      public void run() {}
    }
    assertThat(Decorators.wrap(Runnable.class, new Task(1))).isNotEqualTo(new Task(1));
  }

  @Test
  void wrappingRefusesAClassAndAnAnnotationThatCouldNeverRun() {
    class Hidden implements Runnable {
      @Override
      public void run() {}

      @Memoize
      private int secret() {
        return 1;
      }
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Decorators.wrap(Hidden.class, new Hidden()))
        .withMessageContaining("must be an interface");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Decorators.wrap(Runnable.class, new Hidden()))
        .withMessageContaining("secret()");
  }
}
