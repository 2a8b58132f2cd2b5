package org.cookbook4j.debugging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Values from a module that exports its package, but does not open it. */
class FrozenModulesTest {
  private static final String SOURCE =
      """
      package shop;
      public class Stock {
        public record Count(int items) {}
        public static class Named {
          private final int items;
          public Named(int items) { this.items = items; }
          public String toString() { return items + " items"; }
        }
        public static class Silent {
          private final int items;
          public Silent(int items) { this.items = items; }
        }
      }
      """;

  @TempDir static Path folder;
  private static ClassLoader loader;

  @BeforeAll
  static void defineModule() throws Exception {
    Path info =
        Files.writeString(folder.resolve("module-info.java"), "module shop { exports shop; }");
    Path source = Files.writeString(folder.resolve("Stock.java"), SOURCE);
    Path classes = folder.resolve("classes");
    String[] options = {"-proc:none", "-d", classes.toString(), info.toString(), source.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options)).isZero();
    ModuleLayer boot = ModuleLayer.boot();
    var modules =
        boot.configuration().resolve(ModuleFinder.of(classes), ModuleFinder.of(), Set.of("shop"));
    loader = boot.defineModulesWithOneLoader(modules, null).findLoader("shop");
  }

  private static void check(String type, int items) {
    Frozen.in(folder.resolve("records.txt"))
        .recordingMissing()
        .check(
            type,
            List.of(),
            () ->
                loader
                    .loadClass("shop.Stock$" + type)
                    .getConstructor(int.class)
                    .newInstance(items));
  }

  @Test
  void aRecordIsReadByItsAccessors() {
    check("Count", 1);
    assertThatThrownBy(() -> check("Count", 2))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("items=1", "items=2");
  }

  @Test
  void aClassIsReadByItsOwnText() {
    check("Named", 1);
    assertThatThrownBy(() -> check("Named", 2))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("1 items", "2 items");
  }

  @Test
  void aClassWithNoTextIsRefusedWithThePackageToOpen() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> check("Silent", 1))
        .withMessageContaining("shop is not open");
  }
}
