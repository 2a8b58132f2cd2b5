package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeyReaderTest {
  @Test
  void splitsAStreamIntoKeys() throws IOException {
    var keys = KeyReader.of(new ByteArrayInputStream("é😀\033OB\033[15~\033q\033".getBytes(UTF_8)));
    for (String key :
        List.of("é", "😀", KeyReader.DOWN, "\033[15~", KeyReader.ESCAPE, "q", KeyReader.ESCAPE)) {
      assertThat(keys.read()).contains(key);
    }
    assertThat(keys.read()).isEmpty();
  }

  @Test
  void worksOnAPipe() throws Exception {
    Process child = Fixtures.child(TwoKeys.class).command("close").start();
    try (OutputStream in = child.getOutputStream()) {
      in.write('y');
    }
    assertThat(child.inputReader(UTF_8).lines()).containsExactly("ready", "[121]", "end");
  }

  @ParameterizedTest
  @ValueSource(strings = {"close", "exit", "interrupt", "redirected"})
  void readsWithoutEnterAndRestoresTheTerminal(String ending, @TempDir Path dir) throws Exception {
    assumeTrue(Fixtures.tool(dir, "sh", "-c", "script --version || true").contains("util-linux"));
    String java =
        Fixtures.child(TwoKeys.class).command(ending).command().stream()
            .map(word -> "'" + word + "'")
            .collect(Collectors.joining(" "));
    String pipe = ending.equals("redirected") ? " 2>&1 | cat" : "";
    Files.writeString(
        dir.resolve("run.sh"),
        "trap : INT; stty -g > before; " + java + pipe + "; stty -g > after");
    Process terminal =
        new ProcessBuilder("script", "-qec", "exec sh run.sh", "log")
            .directory(dir.toFile())
            .start();
    CompletableFuture.delayedExecutor(30, TimeUnit.SECONDS).execute(terminal::destroyForcibly);
    try (BufferedReader screen = terminal.inputReader(UTF_8);
        Writer typing = terminal.outputWriter(UTF_8)) {
      assertThat(screen.lines().filter(line -> line.endsWith("ready")).findFirst()).isPresent();
      typing.append("é").flush();
      assertThat(screen.readLine()).isEqualTo("[233]");
      boolean interrupts = ending.equals("interrupt") && heedsInterrupts();
      typing.append(interrupts ? "\3" : KeyReader.UP).flush();
      assertThat(screen.readLine()).isEqualTo(interrupts ? null : "[27, 91, 65]");
      terminal.waitFor();
    } finally {
      terminal.destroyForcibly();
    }
    assertThat(dir.resolve("after"))
        .isNotEmptyFile()
        .hasSameTextualContentAs(dir.resolve("before"));
  }

  /** A build that runs in the background ignores SIGINT, and so do its children. */
  private static boolean heedsInterrupts() throws Exception {
    return ChildJvm.run(new ProcessBuilder("sh", "-c", "kill -INT $$")).status() != 0;
  }

  static final class TwoKeys {
    public static void main(String[] args) throws IOException {
      KeyReader keys = KeyReader.open();
      System.out.println("ready");
      for (int i = 0; i < 2; i++) {
        System.out.println(
            keys.read().map(key -> Arrays.toString(key.codePoints().toArray())).orElse("end"));
      }
      if (!args[0].equals("exit")) {
        keys.close();
        keys.close();
        Runtime.getRuntime().halt(0); // No shutdown hook may do the work of close.
      }
    }
  }

  @Test
  void readsCharactersOfEveryLengthAndLeavesTheStreamOpen() throws IOException {
    InputStream in = new BufferedInputStream(new ByteArrayInputStream("é€😀x".getBytes(UTF_8)));
    try (KeyReader keys = KeyReader.of(in)) {
      assertThat(List.of(keys.read(), keys.read(), keys.read()))
          .map(Optional::orElseThrow)
          .containsExactly("é", "€", "😀");
    }
    assertThat(in.read()).isEqualTo('x');
  }
}
