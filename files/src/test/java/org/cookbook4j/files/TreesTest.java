package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TreesTest {
  @TempDir Path dir;

  private List<String> walk(FileWalker walker) throws IOException {
    return walker.walk(dir).map(path -> dir.relativize(path).toString()).toList();
  }

  @Test
  void walksInOrderWithEachOption() throws IOException {
    Fixtures.tree(dir, "z.py", "b/y.htm", "b/c/x.py", "a.txt", ".git/k.py");
    FileWalker walker = FileWalker.standard().pruning(folder -> folder.endsWith(".git"));
    assertThat(walk(walker)).containsExactly("a.txt", "b/c/x.py", "b/y.htm", "z.py");
    assertThat(walk(walker.matching(Glob.of("*.py;*.htm")).withMaxDepth(2)))
        .containsExactly("b/y.htm", "z.py");
    assertThat(walk(walker.includingFolders().withMaxDepth(1)))
        .containsExactly("a.txt", "b", "z.py");
  }

  @Test
  void endsOnALinkToAnAncestor() throws IOException {
    Fixtures.tree(dir, "a/file");
    Files.createSymbolicLink(dir.resolve("a/up"), Path.of(".."));
    Files.createSymbolicLink(dir.resolve("b"), Path.of("a"));
    assertThat(walk(FileWalker.standard())).containsExactly("a/file", "a/up", "b");
    List<IOException> failures = new ArrayList<>();
    assertThat(
            walk(
                FileWalker.standard()
                    .followingLinks()
                    .withErrorHandler((path, e) -> failures.add(e))))
        .containsExactly("a/file", "b/file");
    assertThat(failures).hasSize(2).hasOnlyElementsOfType(FileSystemLoopException.class);
  }

  @Test
  void isLazyAndSurvivesAFolderThatCannotBeListed() throws IOException {
    Fixtures.tree(dir, "a/file", "z");
    Iterator<Path> paths = FileWalker.standard().includingFolders().walk(dir).iterator();
    assertThat(paths.next()).hasFileName("a");
    Files.delete(dir.resolve("a/file"));
    Files.delete(dir.resolve("a"));
    assertThat(paths.next()).hasFileName("z");
  }

  @Test
  void swapsExtensionsOnlyWhenApplied() throws IOException {
    Fixtures.tree(dir, "a.jpeg", "d.jpeg/b.c.jpeg", ".jpeg", "xjpeg");
    ExtensionSwap plan = ExtensionSwap.plan(dir, ".jpeg", "jpg");
    assertThat(plan.renames()).hasSize(2).allMatch(rename -> Files.exists(rename.from()));
    plan.apply();
    assertThat(Fixtures.listing(dir))
        .containsExactly(".jpeg", "a.jpg", "d.jpeg", "d.jpeg/b.c.jpg", "xjpeg");
    assertThatIllegalArgumentException().isThrownBy(() -> ExtensionSwap.plan(dir, "a", "../b"));
  }

  @Test
  void aCollisionOrAFailureRenamesNothing() throws IOException {
    Fixtures.tree(dir, "a.htm", "z.htm");
    ExtensionSwap plan = ExtensionSwap.plan(dir, "htm", "html");
    Path taken = Files.createLink(dir.resolve("z.html"), dir.resolve("z.htm"));
    assertThat(plan.collisions()).hasSize(1);
    assertThatThrownBy(plan::apply)
        .isInstanceOf(FileAlreadyExistsException.class)
        .hasMessageContaining("z.html");
    Files.delete(taken);
    Files.delete(dir.resolve("z.htm"));
    assertThatThrownBy(plan::apply).isInstanceOf(NoSuchFileException.class);
    assertThat(Fixtures.listing(dir)).containsExactly("a.htm");
  }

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
  void relatesPaths() throws IOException {
    assertThat(RelativePaths.between(Path.of("a/b"), Path.of("a/c").toAbsolutePath()))
        .hasToString("../c");
    assertThat(RelativePaths.between(Path.of("a/.."), Path.of(""))).hasToString(".");
    assertThat(RelativePaths.commonPrefix(List.of(Path.of("/usr/lib"), Path.of("/usr/lib64/x"))))
        .contains(Path.of("/usr"));
    try (FileSystem windows =
        Jimfs.newFileSystem(Configuration.windows().toBuilder().setRoots("C:\\", "D:\\").build())) {
      List<Path> paths = List.of(windows.getPath("C:\\a"), windows.getPath("D:\\a"));
      assertThat(RelativePaths.between(paths.get(0), paths.get(1))).hasToString("D:\\a");
      assertThat(RelativePaths.commonPrefix(paths)).isEmpty();
    }
  }

  @Test
  void changesPosixFlags() throws IOException {
    Path file = Fixtures.chmod(Files.createFile(dir.resolve("file")), "rw-rw----");
    FileFlag.EXECUTABLE.set(file);
    FileFlag.READ_ONLY.set(file);
    assertThat(Fixtures.mode(file)).isEqualTo("r-xr-x---");
    assertThat(FileFlag.READ_ONLY.isSet(file) && FileFlag.EXECUTABLE.isSet(file)).isTrue();
    FileFlag.EXECUTABLE.clear(file);
    FileFlag.READ_ONLY.clear(file);
    assertThat(Fixtures.mode(file)).isEqualTo("rw-r-----");
    assertThatThrownBy(() -> FileFlag.HIDDEN.set(file))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("HIDDEN");
  }

  @Test
  void changesDosFlags() throws IOException {
    try (FileSystem windows =
        Jimfs.newFileSystem(Configuration.windows().toBuilder().setAttributeViews("dos").build())) {
      Path file = Files.createFile(windows.getPath("file"));
      assertThat(FileFlag.EXECUTABLE.isSupported(file)).isFalse();
      for (FileFlag flag : EnumSet.complementOf(EnumSet.of(FileFlag.EXECUTABLE))) {
        assertThat(flag.isSet(file)).isFalse();
        flag.set(file);
        assertThat(flag.isSet(file)).isTrue();
      }
      assertThat(Files.isHidden(file)).isTrue();
    }
  }
}
