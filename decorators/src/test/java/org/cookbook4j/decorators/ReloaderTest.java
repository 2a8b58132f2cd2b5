package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
}
