package org.cookbook4j.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.cookbook4j.testing.Capabilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileWalkerTest {
  @TempDir Path dir;

  private List<String> walk(FileWalker walker) throws IOException {
    return walker.walk(dir).map(path -> Fixtures.slashed(dir.relativize(path))).toList();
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
    Capabilities.assumeSymbolicLinks();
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
  void skipsFoldersInWhichAPathCannotMatch() throws Exception {
    Fixtures.tree(dir, "src/A.java", "src/x/B.kt", "src/x/c.txt", "target/deep/C.java");
    FileWalker sources =
        Fixtures.serialized(
            FileWalker.standard().strict().matching(Glob.forPaths("src/**/*.{java,kt}")));
    List<Path> seen = new ArrayList<>();
    assertThat(walk(sources.pruning(folder -> !seen.add(dir.relativize(folder)))))
        .containsExactly("src/A.java", "src/x/B.kt");
    assertThat(seen).map(Fixtures::slashed).containsExactly("src", "src/x", "target");
    assertThat(walk(FileWalker.standard().includingFolders().matching(Glob.forPaths("*/*/"))))
        .containsExactly("src/x", "target/deep");
    assertThat(SearchPath.of(dir).findAll(Glob.forPaths("**/B.*"))).hasSize(1);
  }

  @Test
  void holdsNoFolderOpenBetweenItems() throws IOException {
    File descriptors = new File("/proc/self/fd");
    assumeTrue(descriptors.isDirectory(), "this system does not list its open files");
    Fixtures.tree(dir, "a/b/first", "a/b/second", "a/z", "z");
    Iterator<Path> paths = FileWalker.standard().walk(dir).iterator();
    assertThat(paths.next()).hasFileName("first");
    for (File descriptor : descriptors.listFiles()) {
      assertThat(descriptor.getCanonicalPath()).doesNotStartWith(dir.toRealPath().toString());
    }
    assertThat(paths.next()).hasFileName("second");
  }
}
