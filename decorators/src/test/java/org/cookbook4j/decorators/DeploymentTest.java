package org.cookbook4j.decorators;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sun.management.ThreadMXBean;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.bytebuddy.ByteBuddy;
import org.cookbook4j.common.Messages;
import org.cookbook4j.testing.ChildJvm;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class DeploymentTest {
  @TempDir Path folder;

  @Test
  void doesNotPinClassLoaders() throws Exception {
    Path classes =
        Fixtures.compile(
            folder,
            Map.of(
                "Plugin",
                """
        class Plugin implements java.util.function.Supplier<Object> {
          @org.cookbook4j.decorators.Memoize Object token() { return new Object(); }
          public Object get() { return token(); }
        }
        """));
    DecoratorSet longLived = DecoratorSet.standard().around(Call::proceed).onDefinition(type -> {});
    use(classes, longLived); // A class of the same name from another loader comes first.
    WeakReference<ClassLoader> loader = use(classes, longLived);
    for (int i = 0; i < 20 && loader.get() != null; i++) {
      System.gc();
    }
    assertThat(loader.get()).isNull();
    Reference.reachabilityFence(longLived);
  }

  private WeakReference<ClassLoader> use(Path classes, DecoratorSet set) throws Exception {
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
      Supplier<?> plugin = (Supplier<?>) set.create(loader.loadClass("Plugin"));
      assertThat(plugin).isInstanceOf(loader.loadClass("Plugin"));
      assertThat(set.wrap(Supplier.class, plugin).get()).isSameAs(plugin.get());
      return new WeakReference<>(loader);
    }
  }

  @Test
  void decoratesClassWhoseLoaderCannotSeeTheLibrary() throws Exception {
    Path classes =
        Fixtures.compile(
            folder,
            Map.of(
                "Alone",
                """
        public class Alone implements java.util.function.IntSupplier {
          protected int one() { return 1; }
          int hidden() { return 1; }
          public int getAsInt() { return one(); }
        }
        """));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, null)) {
      Class<?> type = loader.loadClass("Alone");
      assertThat(
              ((IntSupplier) DecoratorSet.standard().around("one", call -> 2).create(type))
                  .getAsInt())
          .isEqualTo(2);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> DecoratorSet.standard().around("hidden", call -> 2).create(type))
          .withMessageContaining("Alone.hidden() cannot be decorated: it is package-private");
    }
  }

  static class Adder {
    long add(int a, double b) {
      return a + (long) b;
    }

    public static void main(String[] arguments) {
      Adder adder = DecoratorSet.standard().around(Call::proceed).create(Adder.class);
      ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
      long bytes = 0;
      for (int round = 0; round < 30; round++) {
        bytes = -thread.getCurrentThreadAllocatedBytes();
        sum(adder);
        bytes += thread.getCurrentThreadAllocatedBytes();
      }
      System.out.print(bytes);
    }

    private static long sum(Adder adder) {
      long sum = 0;
      for (int i = 0; i < 100_000; i++) {
        sum += adder.add(i, 1000);
      }
      return sum;
    }
  }

  @Test
  void compiledPassThroughAllocatesNothing() throws Exception {
    ChildJvm.Result result =
        ChildJvm.of(Adder.class).withFlags("-Xbatch", "-XX:-TieredCompilation").run();
    assertThat(result.err()).isEmpty();
    assertThat(Long.parseLong(result.out())).isLessThan(100_000);
  }

  private static final String MAIN =
      """
      package closed;
      import org.cookbook4j.decorators.*;
      public class Main {
        static class Own { @Memoize Object token() { return new Object(); } }
        public static void main(String[] arguments) {
          System.out.println(opened.Opened.works());
          var shown = Decorators.create(exported.Shown.class);
          System.out.println(shown.token() == shown.token());
          Own own = DecoratorSet.standard().withLookup(java.lang.invoke.MethodHandles.lookup()).create(Own.class);
          System.out.println(own.token() == own.token());
          System.out.println(Decorators.supplier(() -> 1, call -> 2).get());
          try {
            Decorators.create(Own.class);
          } catch (IllegalArgumentException e) {
            System.out.println(e.getMessage().contains("opens closed to org.cookbook4j.decorators"));
          }
        }
      }
      """;

  @Test
  void worksOnTheModulePathWithNoFlagOrWarning() throws Exception {
    String modules =
        Stream.of(Call.class, Messages.class, ByteBuddy.class)
            .map(type -> Fixtures.home(type).toString())
            .collect(joining(File.pathSeparator));
    Path classes =
        Fixtures.compile(
            folder,
            Map.of(
                "module-info",
                    "module app { requires org.cookbook4j.decorators; exports exported; opens opened to org.cookbook4j.decorators; }",
                "Main", MAIN,
                "Shown",
                    "package exported; public class Shown { @org.cookbook4j.decorators.Memoize public Object token() { return new Object(); } }",
                "Opened",
                    """
            package opened;
            import org.cookbook4j.decorators.*;
            public class Opened {
              @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
              @interface Note { int value(); }
              interface Settings { @Initial default int port() { return 80; } }
              private static class Own { @Note(1) @Memoize Object token() { return new Object(); } }
              public static boolean works() {
                Own opened = Decorators.create(Own.class);
                return opened.token() == opened.token() && Accessors.of(Settings.class).port() == 80;
              }
            }
            """),
            "-p",
            modules + File.pathSeparator + Fixtures.home(NullMarked.class));
    ChildJvm.Result result =
        ChildJvm.run(
            new ProcessBuilder(
                ChildJvm.java(),
                "-p",
                modules + File.pathSeparator + classes,
                "-m",
                "app/closed.Main"));
    assertThat(result.err()).isEmpty();
    assertThat(result.out().lines()).containsExactly("true", "true", "true", "2", "true");
  }
}
