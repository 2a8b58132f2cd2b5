package org.cookbook4j.debugging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PostMortemTest {
  private static final String SHOP =
      """
      import java.util.*;
      public class Main {
        static class Point { int x = 1; int[] ys = {7, 8}; }
        static int share(int total, int people) {
          Point point = new Point();
          List<String> names = List.of("Zoë");
          return total / people;
        }
        public static void main(String[] args) throws Exception {
          try (var in = new Scanner(System.in)) {
            System.out.println(share(12, Integer.parseInt(args[0])) + in.nextLine());
          } catch (ArithmeticException e) {
            throw new IllegalStateException("no bill", e);
          }
          try { Main.class.getDeclaredMethod("share", int.class, int.class).invoke(null, 1, 0); } catch (Exception handled) {}
          System.exit(7);
        }
      }
      """;

  @TempDir Path folder;

  /** The program shares its launcher's streams, so the launcher needs a JVM of its own. */
  static class Launcher {
    public static void main(String[] arguments) throws Exception {
      List<Path> folder = List.of(Path.of(arguments[0]));
      PostMortem launcher =
          PostMortem.onClassPath(folder)
              .withSourcePath(folder)
              .withJvmOptions("-XX:TieredStopAtLevel=1");
      launcher =
          arguments[1].isEmpty() ? launcher : launcher.withPrompt(new StringReader(arguments[1]));
      System.exit(
          launcher.run("Main", List.of(arguments[2]), new OutputStreamWriter(System.err, UTF_8)));
    }
  }

  private ChildJvm.Result debug(String source, String debugOption, String commands, String argument)
      throws Exception {
    Path file = Files.writeString(folder.resolve("Main.java"), source);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    debugOption,
                    "-proc:none",
                    "-encoding",
                    "UTF-8",
                    file.toString()))
        .isZero();
    Path input = Files.writeString(folder.resolve("input"), " each\n");
    return ChildJvm.run(
        ChildJvm.of(Launcher.class)
            .command(folder.toString(), commands, argument)
            .redirectInput(input.toFile()));
  }

  @Test
  void passesStreamsAndStatusThroughAndIgnoresHandledExceptions() throws Exception {
    assertThat(debug(SHOP, "-g", "", "4"))
        .isEqualTo(new ChildJvm.Result(7, "3 each" + System.lineSeparator(), ""));
  }

  @Test
  void showsTheFramesOfTheFirstThrowAndOffersAPrompt() throws Exception {
    var result =
        debug(
            SHOP,
            "-g",
            "down\nprint point.ys[1]\nprint point.z\nup\nwhere\nprint total\nquit\nprint args",
            "0");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err())
        .containsSubsequence(
            "Uncaught in thread \"main\": java.lang.IllegalStateException: no bill",
            "Caused by: java.lang.ArithmeticException",
            "at Main.share(Main.java:7)",
            "> return total / people;",
            "total = 12",
            "people = 0",
            "point = Main$Point{x=1, ys=int[2] {7, 8}}",
            "names = [Zoë]",
            "at Main.main(Main.java:11)",
            "args = java.lang.String[1] {\"0\"}",
            "(debug) already at the innermost frame",
            "(debug) 8",
            "(debug) this Main$Point has no .z",
            "> Main.main(Main.java:11)",
            "no variable total here")
        .doesNotContain("without -g", "(debug) java.lang.String");
  }

  @Test
  void saysWhenThereAreNoVariableNames() throws Exception {
    assertThat(debug(SHOP, "-g:source,lines", "", "0").err())
        .containsSubsequence("> return total / people;", "arg0 = 12", "compiled without -g");
  }

  @Test
  void hostileValuesAndDeepStacksCostOnlyTheirOwnLines() throws Exception {
    String source =
        """
        public class Main {
          static void recurse() { recurse(); }
          public static void main(String[] args) throws Exception {
            Thread worker = new Thread(Main::recurse, "worker");
            worker.setUncaughtExceptionHandler((thread, thrown) -> {});
            worker.start();
            worker.join();
            Object throwing = new Object() { public String toString() { throw new Error(); } };
            Object hanging = new Object() { public String toString() { while (true) {} } };
            Object huge = new StringBuilder("日".repeat(5_000_000));
            Object last = java.util.List.of("\\033[2J");
            throw new RuntimeException();
          }
        }
        """;
    var result = debug(source, "-g", "", "");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err())
        .containsSubsequence(
            "\"worker\": java.lang.StackOverflowError",
            "more frames",
            "<toString() threw java.lang.Error>",
            "<toString() did not return",
            "日日... (5000000 characters)",
            "last = [\\u001B[2J]")
        .hasSizeLessThan(4_000);
  }

  @Test
  void thePromptReadsFieldsAndArraysAndExplainsWhatItCannot() throws Exception {
    String source =
        """
        public class Main {
          static char mark = 'x';
          long[] counts = new long[200];
          Thread.State state = Thread.State.NEW;
          Integer boxed = 4;
          Object nothing;
          void fail() { throw new IllegalStateException(); }
          public static void main(String[] args) { new Main().fail(); }
        }
        """;
    String commands =
        "p mark\np counts.length\np counts[200]\np state\np boxed\np nothing.x\np [0]\np mark()\np this[0]"
            + "\n\nl\nu\nu\np counts\nd\nprint\nhelp";
    assertThat(debug(source, "-g", commands, "").err())
        .containsSubsequence(
            "(debug) 'x'",
            "(debug) 200",
            "has no [200]",
            "NEW",
            "(debug) 4",
            "null has no .x",
            "calls no methods",
            "calls no methods",
            "this Main has no [0]",
            "this = Main{counts=long[200]",
            "already at the outermost frame",
            "no variable counts here",
            "at Main.fail",
            "commands: where",
            "commands: where");
  }

  @Test
  @SuppressWarnings("deprecation")
  void bothFactoriesRefuseAMissingEntry() {
    List<Path> missing = List.of(folder.resolve("absent.jar"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PostMortem.onClassPath(missing))
        .withMessageContaining("absent.jar");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PostMortem.withClassPath(missing))
        .withMessageContaining("absent.jar");
  }
}
