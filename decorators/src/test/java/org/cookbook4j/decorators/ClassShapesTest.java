package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ClassShapesTest {
  private final List<String> log = new ArrayList<>();
  private final DecoratorSet all = DecoratorSet.standard().around(Fixtures.noting(log, "call"));

  static class Primitives {
    @SuppressWarnings("checkstyle:ParameterNumber") // One of each primitive type.
    String mix(byte b, long l, boolean z, double d, char c, short s, float f, int... rest) {
      return "" + b + l + z + d + c + s + f + rest.length;
    }

    double half(long value) {
      return value / 2.0;
    }

    protected void nothing() {}
  }

  @Test
  void passesEveryKindOfValue() {
    Primitives made =
        all.around(call -> call.proceedWith(call.arguments().toArray())).create(Primitives.class);
    assertThat(made.mix((byte) 1, 2, true, 3, 'c', (short) 4, 5, 6, 7))
        .isEqualTo("12true3.0c45.02");
    assertThat(made.half(3)).isEqualTo(1.5);
    made.nothing();
    assertThat(log).hasSize(3);
  }

  abstract static class Base<T, N extends Number> {
    @Memoize
    abstract T make(T seed);

    public N same(N number) {
      return number;
    }

    public StringBuilder apply(String text) {
      return new StringBuilder(text);
    }
  }

  public static class Derived<X> extends Base<String, Integer>
      implements Function<String, StringBuilder> {
    @Override
    String make(String seed) {
      return new String(seed);
    }
  }

  @Test
  void everyRouteThroughBridgesIsDecoratedOnce() {
    Derived<?> derived = all.create(Derived.class);
    Base<String, Integer> base = derived;
    Function<String, StringBuilder> function = derived;
    assertThat(derived.make("a")).isSameAs(base.make("a"));
    assertThat(base.same(1)).isEqualTo(1);
    assertThat(function.apply("x")).hasToString("x");
    assertThat(derived.apply("x")).hasToString("x");
    assertThat(log).hasSize(5);
  }

  interface Hidden {
    @Memoize
    default Object token() {
      return new Object();
    }
  }

  private static class Secret implements Hidden {}

  @Test
  void defaultMethodOfPackagePrivateInterfaceRuns() {
    for (Hidden hidden :
        List.of(
            Decorators.create(Secret.class),
            Decorators.create(Hidden.class),
            Decorators.wrap(Hidden.class, new Secret()),
            Accessors.of(Hidden.class),
            Views.mix(Hidden.class, ""))) {
      assertThat(hidden.token()).isNotNull().isSameAs(hidden.token());
    }
  }

  private static class Singleton {
    static final Singleton INSTANCE = Decorators.create(Singleton.class);

    @Memoize
    Object token() {
      return new Object();
    }
  }

  @Test
  void staticInitializerMayCreateItsOwnClass() {
    assertThat(Decorators.create(Singleton.class).getClass())
        .isSameAs(Singleton.INSTANCE.getClass());
    assertThat(Singleton.INSTANCE.token()).isSameAs(Singleton.INSTANCE.token());
  }

  class Inner {
    final Object early = token();

    @Memoize
    Object token() {
      return new Object();
    }
  }

  @Test
  void callsFromTheConstructorAreDecorated() {
    Inner inner = Decorators.create(Inner.class, this);
    assertThat(inner.token()).isSameAs(inner.early);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Decorators.create(Inner.class))
        .withMessageContaining("outer instance");
  }

  static class Overloads {
    final String chosen;

    Overloads(Object value) {
      chosen = "Object";
    }

    Overloads(CharSequence value) {
      chosen = "CharSequence";
    }

    Overloads(long a, long b) {
      chosen = "longs";
    }

    Overloads(int a, long b) {
      chosen = "int, long";
    }

    Overloads(String a, Object b) {
      chosen = "left";
    }

    Overloads(Object a, String b) {
      chosen = "right";
    }

    Overloads(char first, double... rest) {
      chosen = Arrays.toString(rest);
    }

    Overloads() throws IOException {
      throw new IOException("from the constructor");
    }
  }

  private static String chosen(Object... arguments) {
    return Decorators.create(Overloads.class, arguments).chosen;
  }

  @Test
  void choosesTheMostSpecificConstructor() {
    assertThat(chosen("a")).isEqualTo("CharSequence");
    assertThat(chosen(1)).isEqualTo("Object");
    assertThat(chosen((Object[]) null)).isEqualTo("CharSequence");
    assertThat(chosen((Object[]) new String[] {"a", "b"})).isEqualTo("Object");
    assertThat(chosen(1, 2)).isEqualTo("int, long");
    assertThat(chosen(1L, 2)).isEqualTo("longs");
    assertThat(chosen('c', 1, 2f)).isEqualTo("[1.0, 2.0]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> chosen("a", "b"))
        .withMessageContaining("ambiguous");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> chosen(1, 2, 3))
        .withMessageContaining("Overloads(long, long)");
    assertThatThrownBy(() -> chosen()).isExactlyInstanceOf(IOException.class);
  }

  abstract static class Broken implements Runnable {
    @Memoize
    final void locked() {}

    @Retry
    private void hidden() {}

    @Timed
    static void shared() {}

    @Transactional
    void unbound() {}

    @Retry(attempts = 0)
    void never() {}

    void wrong(@RequiredKeys("a") String notMap, @Fresh(HashMap.class) List<String> list) {}
  }

  @Test
  void oneErrorListsEverything() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Decorators.create(Broken.class))
        .withMessageContainingAll(
            "Runnable.run() is not implemented",
            "Broken.locked() cannot be decorated: it is final",
            "Broken.hidden() cannot work: it is private",
            "Broken.shared() cannot work: it is static",
            "Broken.unbound() cannot work: no decorator",
            "Broken.never() cannot work: attempts must be positive",
            "parameter 0 is not a Map",
            "java.util.HashMap is not a java.util.List");
  }

  record Point(int x) {
    @Memoize
    int square() {
      return x * x;
    }
  }

  @Timed
  static class Empty {}

  @Test
  void refusesWhatWouldDoNothing() {
    DecoratorSet set = DecoratorSet.standard();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> set.create(Empty.class))
        .withMessageContaining("@Timed on the type");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> set.create(Point.class, 1))
        .withMessageContaining("Point.square() cannot be decorated: the type is final");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> set.around("hlaf", Call::proceed).create(Primitives.class))
        .withMessageContaining("\"hlaf\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> set.around(method -> false, Call::proceed).create(Primitives.class))
        .withMessageContaining("accepts none");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> set.with(Override.class, any -> Call::proceed))
        .withMessageContaining("RUNTIME");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> set.wrap(Function.class, new Derived<>()))
        .withMessageContaining("it is not a method of Function");
  }

  @Test
  void extendsClassesOfTheJdk() {
    @SuppressWarnings("unchecked")
    Set<String> set =
        DecoratorSet.standard()
            .around("add", Fixtures.noting(log, "add"))
            .create(HashSet.class, List.of("a", "b"));
    assertThat(set).containsExactlyInAnyOrder("a", "b");
    assertThat(log).hasSize(2);
  }

  @Test
  void generatesOneClassForTheSameMethods() {
    assertThat(all.create(Primitives.class).getClass())
        .isSameAs(
            DecoratorSet.standard().around(Call::proceed).create(Primitives.class).getClass());
  }

  static class Described {
    @Memoize
    public <T extends Number> List<T> pick(@Fresh(ArrayList.class) List<T> from)
        throws IOException {
      return from;
    }
  }

  @Test
  void overridesKeepTheirIdentity() throws Exception {
    Described made = Decorators.create(Described.class);
    Method override = made.getClass().getDeclaredMethod("pick", List.class);
    assertThat(override.getGenericReturnType()).hasToString("java.util.List<T>");
    assertThat(override.isAnnotationPresent(Memoize.class)).isTrue();
    assertThat(override.getParameters()[0].getName()).isEqualTo("from");
    assertThat(override.getParameters()[0].isAnnotationPresent(Fresh.class)).isTrue();
    assertThat(override.getExceptionTypes()).containsExactly(IOException.class);
    assertThat(Decorators.classOf(made)).isEqualTo(Described.class);
  }
}
