package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.cookbook4j.files.tree.NamePattern;
import org.cookbook4j.files.tree.PathPattern;
import org.jspecify.annotations.Nullable;

/**
 * A shell-style pattern, for names or for paths.
 *
 * <pre>{@code
 * jshell> Glob.of("*.py;*.htm").matches("index.htm")
 * true
 * jshell> Glob.of("[!a-c]?").matches("b1")
 * false
 * jshell> Glob.forPaths("src/*.{java,kt}").matches("src/Main.kt")
 * true
 * }</pre>
 *
 * <p>Case matters on every system unless {@link #ignoringCase} is used, and a wildcard also matches
 * a leading dot. A glob is immutable, thread-safe and serializable.
 */
public final class Glob implements Serializable {
  private static final long serialVersionUID = 2;

  /** The text that was parsed. */
  private final String pattern;

  /** Whether the pattern has the syntax for paths. */
  private final boolean isForPaths;

  /** Whether letters match in either case. */
  private final boolean ignoresCase;

  private transient volatile @Nullable NamePattern names;
  private transient volatile @Nullable PathPattern paths;

  private Glob(String pattern, boolean isForPaths, boolean ignoresCase) {
    this.pattern = requireNonNull(pattern, "pattern");
    this.isForPaths = isForPaths;
    this.ignoresCase = ignoresCase;
    paths = isForPaths ? new PathPattern(pattern, ignoresCase) : null;
  }

  /**
   * Parses patterns for names, separated by semicolons, as Python's {@code fnmatch} does. {@code *}
   * matches any run of characters, slashes included; {@code ?} one code point; {@code [a-c]} one of
   * a set; and {@code [!a-c]} one outside it. Brackets also make a special character literal, as in
   * {@code [;]}. An unclosed bracket stands for itself, so every text is a valid pattern.
   *
   * <p>Matching takes time linear in the name's length, unless {@code ?} or a set stands between
   * two stars; then it takes at most O(pattern length × name length).
   */
  public static Glob of(String pattern) {
    return new Glob(pattern, false, false);
  }

  /**
   * Parses a pattern for paths with slashes, as Bash does with {@code globstar} and {@code
   * dotglob}. {@code *}, {@code ?} and sets stay inside a name. Two stars between slashes match any
   * number of folders, including none, and two stars at the end match everything below. Braces give
   * alternatives, as {@code {java,kt}}, or a sequence, as {@code {01..12}}, and can be nested. A
   * backslash makes the next character literal, and a slash at the end asks for a folder. Classes
   * such as {@code [[:alpha:]]} hold ASCII only.
   *
   * <p>Matching takes at most O(pattern length × path length), however many braces there are.
   *
   * @throws IllegalArgumentException if a sequence has more than 10,000 items
   * @since 0.2.0
   */
  public static Glob forPaths(String pattern) {
    return new Glob(pattern, true, false);
  }

  /** Returns a copy that matches letters in either case. */
  public Glob ignoringCase() {
    return new Glob(pattern, isForPaths, true);
  }

  /** Tells whether the whole of a name, or of a path with slashes, matches. */
  public boolean matches(String name) {
    requireNonNull(name, "name");
    return isForPaths ? paths().matches(name) : names().matches(name);
  }

  /** Tells whether a walk from {@code root} should yield a path. */
  boolean selects(Path root, Path path) {
    if (!isForPaths) {
      return matches(String.valueOf(path.getFileName()));
    }
    String relative = slashed(root, path);
    return matches(relative) || (matches(relative + "/") && Files.isDirectory(path));
  }

  /** Tells whether a walk from {@code root} can find a match inside a folder. */
  boolean mayMatchInside(Path root, Path folder) {
    return !isForPaths || paths().mayMatchInside(slashed(root, folder));
  }

  boolean isForPaths() {
    return isForPaths;
  }

  private static String slashed(Path root, Path path) {
    int depth = root.toString().isEmpty() ? 0 : root.getNameCount();
    return path.subpath(depth, path.getNameCount())
        .toString()
        .replace(path.getFileSystem().getSeparator(), "/");
  }

  private NamePattern names() {
    NamePattern parsed = names;
    if (parsed == null) {
      parsed = new NamePattern(pattern, ignoresCase);
      names = parsed;
    }
    return parsed;
  }

  private PathPattern paths() {
    PathPattern parsed = paths;
    if (parsed == null) {
      parsed = new PathPattern(pattern, ignoresCase);
      paths = parsed;
    }
    return parsed;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Glob glob
        && pattern.equals(glob.pattern)
        && isForPaths == glob.isForPaths
        && ignoresCase == glob.ignoresCase;
  }

  @Override
  public int hashCode() {
    return Objects.hash(pattern, isForPaths, ignoresCase);
  }

  @Override
  public String toString() {
    return pattern;
  }
}
