package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.testing.Capabilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchPathTest {
  @TempDir Path dir;

  @Test
  void searchesInPathOrder() throws IOException {
    Fixtures.tree(dir, "b/tool", "b/z.ini", "a/tool", "a/a.ini", "b/a.ini/inside");
    Path program =
        Capabilities.hasPosixModes()
            ? Fixtures.chmod(dir.resolve("a/tool"), "rwx------")
            : Files.createFile(dir.resolve("a/tool.exe"));
    SearchPath path =
        SearchPath.parse(
            String.join(
                File.pathSeparator, dir + "/no", "", dir + "/b", dir + "/a", dir + "/a/../b"));
    assertThat(path.find("tool")).contains(dir.resolve("b/tool"));
    assertThat(path.find("a.ini")).contains(dir.resolve("a/a.ini"));
    assertThat(path.find("none")).isEmpty();
    assertThat(path.findExecutable("tool")).contains(program);
    assertThat(path.findAll(Glob.of("*.ini")))
        .containsExactly(dir.resolve("b/z.ini"), dir.resolve("a/a.ini"));
  }

  @Test
  void findsAndLoadsResourcesInFoldersAndJars() throws IOException {
    Fixtures.tree(dir, "classes/conf/a b.txt");
    Files.write(
        dir.resolve("one.jar"),
        Fixtures.zip(
            UTF_8, "META-INF/MANIFEST.MF", "Class-Path: two.jar one.jar\n", "conf/a b.txt", "one"));
    Files.write(
        dir.resolve("two.jar"), Fixtures.zip(UTF_8, "conf/a b.txt", "two", "other.txt", ""));
    SearchPath path =
        SearchPath.of(
            dir.resolve("one.jar"),
            dir.resolve("no"),
            dir.resolve("classes"),
            dir.resolve("./one.jar"));
    List<String> contents = new ArrayList<>();
    for (URI found : path.findResources(Glob.of("conf/*.txt"))) {
      try (InputStream in = SearchPath.openResource(found)) {
        contents.add(TextFiles.read(in));
      }
    }
    assertThat(contents).containsExactly("one", "two", "classes/conf/a b.txt");
    try (URLClassLoader loader = path.newClassLoader()) {
      assertThat(loader.getURLs()).hasSize(2);
      assertThat(loader.resources("conf/a b.txt")).hasSize(3);
    }
  }

  @Test
  void aJarThatWasReadCanBeReplaced() throws IOException {
    Path jar = dir.resolve("a plugin.jar");
    for (String version : List.of("old", "new")) {
      AtomicFiles.write(jar, Fixtures.zip(UTF_8, "version", version));
      URI found = SearchPath.of(jar).findResources(Glob.of("version")).get(0);
      try (InputStream in = SearchPath.openResource(found)) {
        assertThat(in).hasContent(version);
      }
    }
  }

  @Test
  void opensOnlyFiles() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SearchPath.openResource(URI.create("other:name")))
        .withMessageContaining("other:name");
  }

  @Test
  void anEntryMayBeQuotedAndAnInvalidOneIsDropped() {
    String odd = "b" + File.pathSeparator + "c";
    String text = String.join(File.pathSeparator, "a", "\"" + odd + "\"", "\"\"", "\0", "\"d\"");
    assertThat(SearchPath.parse(text).entries())
        .containsExactly(Path.of("a"), Path.of(odd), Path.of("d"));
  }

  @Test
  void isAValueAndKnowsTheClassPath() {
    SearchPath path = SearchPath.of(dir);
    assertThat(path.entries()).containsExactly(dir);
    assertThat(path)
        .isEqualTo(SearchPath.of(dir))
        .hasSameHashCodeAs(SearchPath.of(dir))
        .isNotEqualTo(SearchPath.of())
        .isNotEqualTo("other");
    assertThat(path.toString()).contains(dir.toString());
    assertThat(System.getProperty("java.class.path"))
        .contains(SearchPath.classPath().entries().get(0).getParent().toString());
  }
}
