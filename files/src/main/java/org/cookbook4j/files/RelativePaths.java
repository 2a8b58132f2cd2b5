package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Relates paths that may be absolute or relative, and may hold {@code .} and {@code ..}.
 *
 * <pre>{@code
 * jshell> RelativePaths.between(Path.of("site/css"), Path.of("site/./img/../logo.png")).equals(Path.of("../logo.png"))
 * true
 * }</pre>
 *
 * <p>These methods look only at the names and never at the disk, and a relative path starts at the
 * working folder. If symbolic links may be involved, pass real paths.
 */
public final class RelativePaths {
  private RelativePaths() {}

  /**
   * Returns the relative path from {@code folder} to {@code target}: {@code .} if they are the
   * same, and the absolute target if they have different roots, such as two drives.
   */
  public static Path between(Path folder, Path target) {
    Path from = requireNonNull(folder, "folder").toAbsolutePath().normalize();
    Path to = requireNonNull(target, "target").toAbsolutePath().normalize();
    if (!Objects.equals(from.getRoot(), to.getRoot())) {
      return to;
    }
    return from.equals(to) ? to.getFileSystem().getPath(".") : from.relativize(to);
  }

  /**
   * Returns the longest absolute path that all of the paths start with. The result is empty if
   * there are no paths, or if their roots differ.
   */
  public static Optional<Path> commonPrefix(Collection<Path> paths) {
    List<Path> absolute =
        requireNonNull(paths, "paths").stream()
            .map(path -> path.toAbsolutePath().normalize())
            .toList();
    Path prefix = absolute.isEmpty() ? null : absolute.get(0);
    for (Path path : absolute) {
      while (prefix != null && !path.startsWith(prefix)) {
        prefix = prefix.getParent();
      }
    }
    return Optional.ofNullable(prefix);
  }
}
