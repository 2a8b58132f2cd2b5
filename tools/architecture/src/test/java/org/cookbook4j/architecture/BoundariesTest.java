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
  void anEngineMayNotCallATool() throws IOException {
    write("text.engine", "Engine", "org.cookbook4j.text.Tool tool;");
    write("text", "Tool", "org.cookbook4j.text.engine.Engine engine;");
    assertThat(brokenRules()).containsExactly("engines never call back into a tool");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "record Value()",
        "enum Value",
        "interface Value",
        "class Value extends Exception"
      })
  void anEngineMayUseExportedValues(String declaration) throws IOException {
    writeSource("text", "Value", "public " + declaration + " {}");
    write("text.engine", "Engine", "org.cookbook4j.text.Value value;");
    write("text", "Tool", "org.cookbook4j.text.engine.Engine engine;");
    assertThat(brokenRules()).isEmpty();
  }

  @Test
  void enginesMayNotUseEachOtherInACircle() throws IOException {
    write("text.engine", "Engine", "org.cookbook4j.text.other.Other other;");
    write("text.other", "Other", "org.cookbook4j.text.engine.Engine engine;");
    assertThat(brokenRules()).containsExactly("engines form no cycle");
  }

  @Test
  void anExportedPackageMayHideFiveFiles() throws IOException {
    for (int count = 1; count <= 5; count++) {
      writeSource("text", "Hidden" + count, "class Hidden" + count + " { class Inner {} }");
    }
    assertThat(brokenRules()).isEmpty();
    writeSource("text", "Hidden6", "class Hidden6 {}");
    assertThat(brokenRules()).containsExactly("an exported package has at most 5 hidden files");
  }

  @Test
  void anEngineNeedsAPackageInfo() throws IOException {
    writeSource("text.engine", "Engine", "public class Engine {}");
    assertThat(brokenRules()).containsExactly("every engine's package has a package-info");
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
    writeSource(subpackage, name, "public class %s { %s }".formatted(name, body));
    writeSource(subpackage, "package-info", "");
  }

  private void writeSource(String subpackage, String name, String declaration) throws IOException {
    Path file = Files.createDirectories(folder.resolve(subpackage)).resolve(name + ".java");
    String source = "package org.cookbook4j.%s; %s".formatted(subpackage, declaration);
    sources.add(Files.writeString(file, source).toString());
  }

  private List<String> brokenRules() {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-Xpkginfo:always", "-d", folder.toString()));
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
