package org.cookbook4j.files.archive;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.cookbook4j.files.tree.TreeWalk;
import org.jspecify.annotations.Nullable;

/** Moves the content of one folder into another, without following links in either. */
record FolderMerge(Path source, Path target) {
  private interface Step {
    void take(Path from, Path to) throws IOException;
  }

  /** Moves everything, or puts back what it has moved and replaced. */
  void move(boolean overwrites) throws IOException {
    check(overwrites);
    List<Path> sources = new ArrayList<>();
    forEachMove((from, to) -> sources.add(from));
    Path replaced = Files.createTempDirectory(target, ".cookbook-old-");
    Deque<Undo> undo = new ArrayDeque<>();
    try {
      for (Path from : sources) {
        Path to = target.resolve(source.relativize(from));
        if (overwrites && Files.exists(to, NOFOLLOW_LINKS) && !isFolder(to)) {
          replace(from, to, replaced.resolve(Integer.toString(undo.size())), undo);
        } else {
          Files.move(from, to); // This fails on a file that someone has saved since the check.
          undo.push(new Undo(to, from));
        }
      }
    } catch (IOException e) {
      // If a file cannot be put back, the folder that holds it must stay.
      if (undo(undo, e)) {
        delete(replaced);
      }
      throw e;
    }
    delete(replaced);
  }

  private record Undo(Path from, Path to) {}

  private static void replace(Path from, Path to, Path kept, Deque<Undo> undo) throws IOException {
    try {
      Files.createLink(kept, to); // The name then never lacks a file.
    } catch (IOException | UnsupportedOperationException noHardLinks) {
      Files.move(to, kept);
    }
    undo.push(new Undo(kept, to));
    Files.move(from, to, ATOMIC_MOVE, REPLACE_EXISTING);
  }

  private static boolean undo(Deque<Undo> steps, IOException failure) {
    for (Undo step : steps) {
      try {
        Files.move(step.from, step.to, ATOMIC_MOVE, REPLACE_EXISTING);
      } catch (IOException e) {
        failure.addSuppressed(e);
      }
    }
    return failure.getSuppressed().length == 0;
  }

  /** Fails if anything is in the way. */
  private void check(boolean overwrites) throws IOException {
    forEachMove(
        (from, to) -> {
          if (!Files.exists(to, NOFOLLOW_LINKS)) {
            return;
          }
          if (isFolder(from) || isFolder(to)) {
            throw new FileAlreadyExistsException(
                to.toString(),
                null,
                isFolder(to)
                    ? "is a folder, where the archive has a file"
                    : "is a file or a link, where the archive has a folder");
          }
          if (!overwrites) {
            throw new FileAlreadyExistsException(
                to.toString(), null, "already exists (see ExtractOptions.overwriting)");
          }
        });
  }

  /** Enters the folders that both sides have; everything else moves whole. */
  private void forEachMove(Step step) throws IOException {
    Deque<Path> shared = new ArrayDeque<>(List.of(source));
    while (!shared.isEmpty()) {
      for (Path from : TreeWalk.sortedChildren(shared.pop())) {
        Path to = target.resolve(source.relativize(from));
        if (isFolder(from) && isFolder(to)) {
          shared.push(from);
        } else {
          step.take(from, to);
        }
      }
    }
  }

  private static boolean isFolder(Path path) {
    return Files.isDirectory(path, NOFOLLOW_LINKS);
  }

  static void delete(Path tree) throws IOException {
    Files.walkFileTree(
        tree,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            Files.delete(file);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException failure)
              throws IOException {
            Files.delete(folder);
            return FileVisitResult.CONTINUE;
          }
        });
  }
}
