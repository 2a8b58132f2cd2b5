package org.cookbook4j.files.tree;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cookbook4j.files.io.Io;
import org.jspecify.annotations.Nullable;

/** Walks a tree lazily, depth first, and holds no folder open. */
public final class TreeWalk {
  /**
   * What to yield and to enter.
   *
   * @param pruned the folders that are neither yielded nor entered
   * @param onError told of each path that has to be skipped
   */
  public record Rules(
      int maxDepth,
      boolean yieldsFolders,
      boolean followsLinks,
      Predicate<Path> pruned,
      Predicate<Path> worthEntering,
      BiConsumer<Path, IOException> onError) {}

  private record Level(Path realPath, Iterator<Path> children) {}

  private final Rules rules;
  private final Deque<Level> levels = new ArrayDeque<>();
  private @Nullable Path folderToEnter;

  private TreeWalk(Rules rules) {
    this.rules = rules;
  }

  /** Returns the paths below a folder. */
  public static Stream<Path> of(Path root, Rules rules) throws IOException {
    TreeWalk walk = new TreeWalk(rules);
    walk.enter(Io.folder(root));
    return Io.stream(walk::next, () -> {});
  }

  /** Lists a folder, in the order of the names. */
  public static List<Path> sortedChildren(Path folder) throws IOException {
    List<Path> children = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      listing.forEach(children::add);
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    children.sort(Comparator.comparing(Path::toString));
    return children;
  }

  private @Nullable Path next() {
    while (!levels.isEmpty()) {
      Path path = folderToEnter;
      folderToEnter = null;
      try {
        if (path != null) {
          enter(path);
        } else if (levels.element().children.hasNext()) {
          path = levels.element().children.next();
          if (visit(path)) {
            return path;
          }
        } else {
          levels.pop();
        }
      } catch (IOException e) {
        rules.onError.accept(requireNonNull(path), e);
      }
    }
    return null;
  }

  /** Notes a folder for entering, and tells whether the path is of a kind to yield. */
  private boolean visit(Path path) throws IOException {
    BasicFileAttributes attributes =
        Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
    if (!attributes.isDirectory()
        && !(rules.followsLinks && attributes.isSymbolicLink() && Files.isDirectory(path))) {
      return true;
    }
    if (rules.pruned.test(path)) {
      return false;
    }
    folderToEnter = levels.size() < rules.maxDepth && rules.worthEntering.test(path) ? path : null;
    return rules.yieldsFolders;
  }

  private void enter(Path folder) throws IOException {
    Path realPath = rules.followsLinks ? folder.toRealPath() : folder;
    if (rules.followsLinks && levels.stream().anyMatch(level -> level.realPath.equals(realPath))) {
      throw new FileSystemLoopException(folder.toString());
    }
    levels.push(new Level(realPath, sortedChildren(folder).iterator()));
  }
}
