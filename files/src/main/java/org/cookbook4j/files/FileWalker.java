package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cookbook4j.files.tree.TreeWalk;

/**
 * Walks a tree lazily, depth first, with each folder's entries sorted by name.
 *
 * <pre>{@code
 * jshell> Path root = Files.createTempDirectory("site")
 * jshell> Path page = Files.createFile(root.resolve("index.htm"))
 * jshell> FileWalker.standard().matching(Glob.of("*.py;*.htm")).walk(root).map(root::relativize).toList()
 * [index.htm]
 * jshell> Files.delete(page); Files.delete(root)
 * }</pre>
 *
 * <p>The standard walker yields everything but folders, does not follow links below the root, and
 * skips what it cannot read. Its stream holds no folder open, so it needs no closing; it keeps one
 * listing for each level. A walker is immutable, and is thread-safe and serializable if the
 * functions that you gave it are.
 */
public final class FileWalker implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final FileWalker STANDARD =
      new FileWalker(
          Glob.of("*"), Integer.MAX_VALUE, false, false, new ArrayList<>(), OnError.SKIP);

  private enum OnError implements BiConsumer<Path, IOException> {
    SKIP,
    THROW;

    @Override
    public void accept(Path path, IOException failure) {
      if (this == THROW) {
        throw new UncheckedIOException(failure);
      }
    }
  }

  private final Glob glob;
  private final int maxDepth;
  private final boolean yieldsFolders;
  private final boolean followsLinks;
  private final ArrayList<Predicate<? super Path>> pruned;

  @SuppressWarnings("serial") // The caller's handler is serializable only if the caller made it so.
  private final BiConsumer<Path, IOException> errorHandler;

  private FileWalker(
      Glob glob,
      int maxDepth,
      boolean yieldsFolders,
      boolean followsLinks,
      List<Predicate<? super Path>> pruned,
      BiConsumer<Path, IOException> errorHandler) {
    this.glob = glob;
    this.maxDepth = maxDepth;
    this.yieldsFolders = yieldsFolders;
    this.followsLinks = followsLinks;
    this.pruned = new ArrayList<>(pruned);
    this.errorHandler = errorHandler;
  }

  /** Returns the standard walker. */
  public static FileWalker standard() {
    return STANDARD;
  }

  /**
   * Returns a copy that yields only what matches. A glob from {@link Glob#of} sees each entry's own
   * name. One from {@link Glob#forPaths} sees the path from the root, and folders in which nothing
   * can match are not entered.
   */
  public FileWalker matching(Glob glob) {
    requireNonNull(glob, "glob");
    return new FileWalker(glob, maxDepth, yieldsFolders, followsLinks, pruned, errorHandler);
  }

  /**
   * Returns a copy that goes down at most {@code maxDepth} levels. A depth of 1 gives the root's
   * own entries.
   */
  public FileWalker withMaxDepth(int maxDepth) {
    requirePositive(maxDepth, "maxDepth");
    return new FileWalker(glob, maxDepth, yieldsFolders, followsLinks, pruned, errorHandler);
  }

  /** Returns a copy that also yields the folders below the root, each before its content. */
  public FileWalker includingFolders() {
    return new FileWalker(glob, maxDepth, true, followsLinks, pruned, errorHandler);
  }

  /**
   * Returns a copy that follows links. A link that leads back to a folder above it is not entered,
   * and counts as an error.
   */
  public FileWalker followingLinks() {
    return new FileWalker(glob, maxDepth, yieldsFolders, true, pruned, errorHandler);
  }

  /**
   * Returns a copy that skips the folders that pass {@code test}, with all that they hold. If you
   * call this several times, a folder that passes any of the tests is skipped.
   */
  public FileWalker pruning(Predicate<? super Path> test) {
    List<Predicate<? super Path>> more = new ArrayList<>(pruned);
    more.add(requireNonNull(test, "test"));
    return new FileWalker(glob, maxDepth, yieldsFolders, followsLinks, more, errorHandler);
  }

  /** Returns a copy that tells {@code handler} of each path that it has to skip. */
  public FileWalker withErrorHandler(BiConsumer<Path, IOException> handler) {
    requireNonNull(handler, "handler");
    return new FileWalker(glob, maxDepth, yieldsFolders, followsLinks, pruned, handler);
  }

  /** Returns a copy that throws {@link UncheckedIOException} instead of skipping a path. */
  public FileWalker strict() {
    return withErrorHandler(OnError.THROW);
  }

  /**
   * Returns the paths below {@code root}.
   *
   * @throws IOException if the root itself is not a readable folder
   */
  public Stream<Path> walk(Path root) throws IOException {
    TreeWalk.Rules rules =
        new TreeWalk.Rules(
            maxDepth,
            yieldsFolders,
            followsLinks,
            folder -> pruned.stream().anyMatch(test -> test.test(folder)),
            folder -> glob.mayMatchInside(root, folder),
            errorHandler);
    return TreeWalk.of(root, rules).filter(path -> glob.selects(root, path));
  }
}
