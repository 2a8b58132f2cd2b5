package org.cookbook4j.oop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cookbook4j.common.Messages;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The proxies and record helpers, used from another module that does or does not open itself. */
class ModulePathTest {
  private static final String PROGRAM =
      """
      package app;

      public class Main {
        interface Greeter { String name(); default String greet() { return "hi" + name(); } }
        public interface Door { Greeter greeter(); }
        record Pair(int left, int right) {}

        public static void main(String[] arguments) {
          System.out.print(org.cookbook4j.oop.NullObject.of(Door.class).greeter().greet());
          System.out.print(org.cookbook4j.oop.Delegate.of(Greeter.class, () -> "!").create().greet());
          System.out.print(org.cookbook4j.oop.Records.with(new Pair(1, 2), Pair::left, 3));
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void worksInAnOpenPackage() throws Exception {
    ChildJvm.Result result = run("opens app to org.cookbook4j.oop;", PROGRAM);
    assertEquals("hihi!Pair[left=3, right=2]", result.out(), result.err());
  }

  @Test
  void saysWhichPackageToOpen() throws Exception {
    assertThat(run("", PROGRAM).err())
        .contains("module app needs \"opens app to org.cookbook4j.oop\"");
  }

  @Test
  void aSnapshotGivesThePathToWhatIsClosed() throws Exception {
    String program =
        """
        package app;
        public class Main {
          int count;

          public static void main(String[] arguments) {
            org.cookbook4j.oop.Snapshot.of(java.util.Map.of("a", java.util.List.of(1, new Main())));
          }
        }
        """;
    assertThat(run("", program).err()).contains("opens app", "it is at [\"a\"][1]");
  }

  private ChildJvm.Result run(String opens, String program) throws Exception {
    Path descriptor =
        Files.writeString(
            folder.resolve("module-info.java"),
            "module app { requires org.cookbook4j.oop; " + opens + " }");
    Path main = Files.writeString(folder.resolve("Main.java"), program);
    String classes = folder.resolve("classes").toString();
    String modules = location(NullObject.class) + File.pathSeparator + location(Messages.class);
    assertEquals(
        0,
        java.util.spi.ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(
                System.out,
                System.err,
                "-p",
                modules,
                "-d",
                classes,
                descriptor.toString(),
                main.toString()));
    return ChildJvm.run(
        new ProcessBuilder(
            ChildJvm.java(), "-p", modules + File.pathSeparator + classes, "-m", "app/app.Main"));
  }

  private static Path location(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
