package org.cookbook4j.debugging.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Folders that hold source files by package.
 *
 * @param roots searched in order
 */
public record Sources(List<Path> roots) {
  private static final List<String> USUAL_ROOTS =
      List.of("src/main/java", "src/test/java", "src", ".");

  /** How far a project's folder may be above its classes, as in {@code build/classes/java/main}. */
  private static final int PROJECT_DEPTH = 4;

  /**
   * Returns the usual places in the working folder, and in the projects around these class folders.
   */
  public static Sources near(String classPath) {
    Set<Path> projects = new LinkedHashSet<>();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      Path folder = new File(entry).isDirectory() ? Path.of(entry).toAbsolutePath() : null;
      for (int depth = 0;
          folder != null && depth <= PROJECT_DEPTH;
          depth++, folder = folder.getParent()) {
        projects.add(folder);
      }
    }
    projects.add(Path.of(""));
    return new Sources(
        projects.stream()
            .flatMap(project -> USUAL_ROOTS.stream().map(project::resolve))
            .filter(Files::isDirectory)
            .toList());
  }

  /**
   * Returns the lines of the file that declares a class, or none if it cannot be found and read.
   */
  public List<String> lines(String className, @Nullable String fileName) {
    String folder = className.substring(0, className.lastIndexOf('.') + 1).replace('.', '/');
    for (Path root : fileName == null ? List.<Path>of() : roots) {
      for (File file :
          List.of(new File(root.toFile(), folder + fileName), new File(root.toFile(), fileName))) {
        if (file.isFile()) {
          return read(file);
        }
      }
    }
    return List.of();
  }

  /** Returns one line, counted from 1, without its indentation. */
  public Optional<String> line(String className, @Nullable String fileName, int number) {
    return number < 1
        ? Optional.empty()
        : lines(className, fileName).stream().skip(number - 1L).findFirst().map(String::strip);
  }

  private static List<String> read(File file) {
    try {
      return new String(Files.readAllBytes(file.toPath()), UTF_8).lines().toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }
}
