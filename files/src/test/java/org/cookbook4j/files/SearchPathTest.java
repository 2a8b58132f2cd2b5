package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchPathTest {
  @TempDir Path dir;

  @Test
  void searchesInPathOrder() throws IOException {
    Fixtures.tree(dir, "b/tool", "b/z.ini", "a/tool", "a/a.ini", "b/a.ini/inside");
    Fixtures.chmod(dir.resolve("a/tool"), "rwx------");
    SearchPath path =
        SearchPath.parse(
            String.join(
                File.pathSeparator, dir + "/no", "", dir + "/b", dir + "/a", dir + "/a/../b"));
    assertThat(path.find("tool")).contains(dir.resolve("b/tool"));
    assertThat(path.find("a.ini")).contains(dir.resolve("a/a.ini"));
    assertThat(path.find("none")).isEmpty();
    assertThat(path.findExecutable("tool")).contains(dir.resolve("a/tool"));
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
      try (InputStream in = found.toURL().openStream()) {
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
