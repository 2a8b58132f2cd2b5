package org.cookbook4j.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoundariesTest {
  @TempDir Path folder;
  private final List<String> sources = new ArrayList<>();

  @Test
  void aChapterMayUseCommonAndItsOwnEngines() throws IOException {
    write("common", "Shared", "int[] counts;");
    write("text.engine", "Engine", "org.cookbook4j.common.Shared shared;");
    write("text", "Tool", "org.cookbook4j.text.engine.Engine engine;");
    assertThat(brokenRules()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s field;",
        "%s[] array;",
        "java.util.List<%s> list;",
        "Object make() { return new %s(); }"
      })
  void aChapterMayNotUseAnother(String member) throws IOException {
    write("files", "Other", "");
    write("text", "Tool", member.formatted("org.cookbook4j.files.Other"));
    assertThat(brokenRules()).containsExactly("classes should share code only through common");
  }

  @Test
  void commonMayNotUseALibrary() throws IOException {
    write("common", "Shared", "org.assertj.core.api.Assertions library;");
    assertThat(brokenRules()).containsExactly("common needs only the JDK");
  }

  @Test
  void anEngineMayNotUseThePackageThatUsesIt() throws IOException {
    write("text.engine", "Engine", "org.cookbook4j.text.Tool tool;");
    write("text", "Tool", "org.cookbook4j.text.engine.Engine engine;");
    assertThat(brokenRules()).containsExactly("packages form no cycle");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "System.out.println();",
        "System.exit(1);",
        "Runtime.getRuntime().halt(1);",
        "java.util.function.IntConsumer exit = System::exit;"
      })
  void onlyConsoleRecipesPrintOrExit(String statement) throws IOException {
    write("text", "Terminal", "void run() { " + statement + " }");
    assertThat(brokenRules()).isEmpty();
    write("text", "Tool", "void run() { " + statement + " }");
    assertThat(brokenRules()).singleElement().asString().endsWith("should print or exit");
  }

  private void write(String subpackage, String name, String body) throws IOException {
    String source =
        "package org.cookbook4j.%s; public class %s { %s }".formatted(subpackage, name, body);
    sources.add(Files.writeString(folder.resolve(name + ".java"), source).toString());
  }

  private List<String> brokenRules() {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", folder.toString()));
    arguments.addAll(sources);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    var classes = new ClassFileImporter().importPath(folder);
    return Boundaries.rules().stream()
        .filter(rule -> rule.evaluate(classes).hasViolation())
        .map(ArchRule::getDescription)
        .toList();
  }
}
