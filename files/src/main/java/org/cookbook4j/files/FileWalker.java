package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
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
 * listing for each level. Immutable, and thread-safe if its functions are.
 */
public final class FileWalker {
  private enum Option {
    FOLDERS,
    FOLLOW_LINKS
  }

  private static final FileWalker STANDARD =
      new FileWalker(
          Glob.of("*"), Integer.MAX_VALUE, Set.of(), folder -> false, (path, failure) -> {});

  private final Glob glob;
  private final int maxDepth;
  private final Set<Option> options;
  private final Predicate<Path> pruned;
  private final BiConsumer<Path, IOException> errorHandler;

  private FileWalker(
      Glob glob,
      int maxDepth,
      Set<Option> options,
      Predicate<Path> pruned,
      BiConsumer<Path, IOException> errorHandler) {
    this.glob = glob;
    this.maxDepth = maxDepth;
    this.options = options;
    this.pruned = pruned;
    this.errorHandler = errorHandler;
  }

  /** Returns the standard walker. */
  public static FileWalker standard() {
    return STANDARD;
  }

  /**
   * Returns a copy that yields only entries whose own name matches; it still enters every folder.
   */
  public FileWalker matching(Glob glob) {
    return new FileWalker(requireNonNull(glob, "glob"), maxDepth, options, pruned, errorHandler);
  }

  /** Returns a copy that goes down so many levels; 1 is the root's own entries. */
  public FileWalker withMaxDepth(int maxDepth) {
    return new FileWalker(
        glob, requirePositive(maxDepth, "maxDepth"), options, pruned, errorHandler);
  }

  /** Returns a copy that also yields the folders below the root, each before its content. */
  public FileWalker includingFolders() {
    return with(Option.FOLDERS);
  }

  /** Returns a copy that follows links. One that leads to a folder above it counts as an error. */
  public FileWalker followingLinks() {
    return with(Option.FOLLOW_LINKS);
  }

  /** Returns a copy that also neither yields nor enters the folders that pass {@code test}. */
  public FileWalker pruning(Predicate<? super Path> test) {
    return new FileWalker(
        glob, maxDepth, options, pruned.or(requireNonNull(test, "test")), errorHandler);
  }

  /** Returns a copy that tells {@code handler} of each path that it has to skip. */
  public FileWalker withErrorHandler(BiConsumer<Path, IOException> handler) {
    return new FileWalker(glob, maxDepth, options, pruned, requireNonNull(handler, "handler"));
  }

  /** Returns a copy that throws {@link UncheckedIOException} instead of skipping a path. */
  public FileWalker strict() {
    return withErrorHandler(
        (path, failure) -> {
          throw new UncheckedIOException(failure);
        });
  }

  /**
   * Returns the paths below {@code root}.
   *
   * @throws IOException if the root itself is no readable folder
   */
  public Stream<Path> walk(Path root) throws IOException {
    TreeWalk.Rules rules =
        new TreeWalk.Rules(
            maxDepth,
            options.contains(Option.FOLDERS),
            options.contains(Option.FOLLOW_LINKS),
            pruned,
            errorHandler);
    return TreeWalk.of(root, rules)
        .filter(path -> glob.matches(String.valueOf(path.getFileName())));
  }

  private FileWalker with(Option option) {
    Set<Option> more = EnumSet.of(option);
    more.addAll(options);
    return new FileWalker(glob, maxDepth, more, pruned, errorHandler);
  }
}
