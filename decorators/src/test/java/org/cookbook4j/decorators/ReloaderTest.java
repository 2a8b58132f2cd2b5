package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class ReloaderTest {
  @TempDir Path folder;

  public interface Counter {
    String next();

    default Counter self() {
      return this;
    }
  }

  private Path version(String body) throws IOException {
    return Fixtures.compile(
        folder,
        Map.of(
            "Impl",
            "package app; public class Impl implements org.cookbook4j.decorators.ReloaderTest.Counter {"
                + body
                + "}"));
  }

  private Reloader<Counter> first() throws IOException {
    return Reloader.of(
        Counter.class,
        version(
            """
        private int count;
        public Impl(int start) { count = start; }
        static class Label { String text = "one "; }
        public String next() { return new Label().text + count++; }
        """),
        "app.Impl");
  }

  @Test
  void handlesMoveAndKeepTheirState() throws IOException {
    Reloader<Counter> reloader = first();
    Counter a = reloader.create(1).self();
    Counter b = reloader.create(100);
    assertThat(a.next()).isEqualTo("one 1");
    version(
        """
        private long count; private final String added = new String("two ");
        public Impl(int start) {}
        @org.cookbook4j.decorators.Memoize public String next() { return added + count++; }
        """);
    reloader.reload();
    assertThat(List.of(a.next(), a.next(), b.next(), reloader.create(5).next()))
        .containsExactly("two 2", "two 2", "two 100", "two 0");
  }

  @Test
  void failedReloadMovesNoHandle() throws IOException {
    Reloader<Counter> reloader = first();
    Counter a = reloader.create(1);
    Counter b = reloader.create(0);
    version(
        """
        public Impl(int start) { start = 1 / start; }
        static class Label { String text = "two "; }
        public String next() { return "two"; }
        """);
    assertThatThrownBy(reloader::reload).isInstanceOf(ArithmeticException.class);
    Path classes =
        version("String count; public Impl(int start) {} public String next() { return count; }");
    assertThatIllegalArgumentException()
        .isThrownBy(reloader::reload)
        .withMessageContaining("Impl.count");
    Files.write(classes.resolve("app/Impl.class"), new byte[] {1, 2});
    assertThatIllegalArgumentException()
        .isThrownBy(reloader::reload)
        .withMessageContaining("cannot load");
    assertThat(List.of(a.next(), b.next())).containsExactly("one 1", "one 0");
  }

  @Test
  void refusesStateOfTheOldVersion() throws IOException {
    Path classes =
        version(
            "record Item() {} Object items = java.util.Map.of(1, new Item()); public String next() { return \"\"; }");
    Reloader<Counter> reloader = Reloader.of(Counter.class, classes, "app.Impl");
    Counter counter = reloader.create();
    assertThatIllegalArgumentException()
        .isThrownBy(reloader::reload)
        .withMessageContaining("app.Impl$Item");
    assertThat(counter.next()).isEmpty();
  }

  @Test
  void findsOldObjectsInsideTheJdksHolders() throws IOException {
    Path classes =
        version(
"""
record Item() {} Object[] held = {null, null};
public Impl(int kind) { held[0] = held; held[1] = java.util.List.of(java.util.Optional.of(new Item()), new java.util.concurrent.atomic.AtomicReference<>(new Item())).get(kind); }
public String next() { return "old"; }
""");
    for (int kind : List.of(0, 1)) {
      Reloader<Counter> reloader = Reloader.of(Counter.class, classes, "app.Impl");
      Counter counter = reloader.create(kind);
      assertThatIllegalArgumentException()
          .isThrownBy(reloader::reload)
          .withMessageContaining("Impl$Item");
      assertThat(counter.next()).isEqualTo("old");
    }
  }

  @Test
  void carriesNullsAndHiddenFieldsButNotTransientOnes() throws IOException {
    String source =
"""
class Base { int count; }
public class Impl extends Base implements java.util.function.IntSupplier {
  int count; transient int scratch; static int shared; %s unset;
  public int getAsInt() { return 100 * ++super.count + 10 * (count += 2) + ++scratch; }
  public String toString() { return "impl"; }
}
""";
    Path classes = Fixtures.compile(folder, Map.of("Impl", source.formatted("Integer")));
    Reloader<IntSupplier> reloader = Reloader.of(IntSupplier.class, classes, "Impl");
    IntSupplier handle = reloader.create();
    assertThat(handle.getAsInt()).isEqualTo(121);
    reloader.reload();
    assertThat(handle.getAsInt()).isEqualTo(241);
    assertThat(handle).hasToString("impl");
    Fixtures.compile(folder, Map.of("Impl", source.formatted("int")));
    assertThatIllegalArgumentException()
        .isThrownBy(reloader::reload)
        .withMessageContaining("null does not fit");
  }

  @Test
  void loadsFromAJarAndSaysWhatIsWrongWithALocation() throws IOException {
    Path classes =
        Fixtures.compile(
            folder,
            Map.of(
                "Job",
                "public class Job implements java.util.function.Consumer<Runnable> { public void accept(Runnable r) { r.run(); } } abstract class Half implements Runnable {}"));
    Path jar = folder.resolve("job.jar");
    try (var out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("Job.class"));
      Files.copy(classes.resolve("Job.class"), out);
    }
    var reloader = Reloader.of(Consumer.class, jar, "Job");
    @SuppressWarnings("unchecked")
    Consumer<Runnable> job = reloader.create();
    assertThatThrownBy(
            () ->
                job.accept(
                    () -> {
                      try {
                        reloader.reload();
                      } catch (IOException e) {
                        throw new AssertionError(e);
                      }
                    }))
        .hasMessageContaining("from one of its own methods");
    assertThatThrownBy(() -> Reloader.of(Runnable.class, jar, "Job"))
        .hasMessage("Job does not implement java.lang.Runnable");
    assertThatThrownBy(() -> Reloader.of(Runnable.class, classes, "Half"))
        .hasMessage("Half does not implement Runnable.run()");
    assertThatThrownBy(() -> Reloader.of(Runnable.class, jar, "Half"))
        .hasMessageContaining("there is no class");
    assertThatThrownBy(() -> Reloader.of(Runnable.class, folder.resolve("Job.java"), "Job"))
        .isInstanceOf(IOException.class);
    assertThatThrownBy(() -> Reloader.of(Thread.class, jar, "Job"))
        .hasMessageContaining("must be an interface");
  }
}
