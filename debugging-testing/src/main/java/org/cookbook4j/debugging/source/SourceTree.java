package org.cookbook4j.debugging.source;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.EnumSet;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * The Java files below a folder at one moment. Comparing two scans notices new folders, saves by
 * rename and network drives, all of which a watch service handles badly.
 */
public record SourceTree(NavigableMap<Path, String> versions) {
  /** Lists the sources under {@code root}, outside hidden folders. */
  public static SourceTree scan(Path root) throws IOException {
    NavigableMap<Path, String> versions = new TreeMap<>();
    Files.walkFileTree(
        root,
        EnumSet.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return folder.equals(root) || !isHidden(folder)
                ? FileVisitResult.CONTINUE
                : FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (file.toString().endsWith(".java")
                && !file.endsWith("module-info.java")
                && !isHidden(file)
                && attributes.isRegularFile()) {
              versions.put(
                  file.toAbsolutePath(),
                  attributes.lastModifiedTime()
                      + " "
                      + attributes.size()
                      + " "
                      + attributes.fileKey());
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure)
              throws IOException {
            // Editors' temporary files come and go during a scan, and links may loop.
            if (failure instanceof AccessDeniedException) {
              throw failure;
            }
            return FileVisitResult.CONTINUE;
          }
        });
    return new SourceTree(versions);
  }

  private static boolean isHidden(Path path) {
    return String.valueOf(path.getFileName()).startsWith(".");
  }

  /** Returns the sources in order of their paths. */
  public Set<Path> files() {
    return versions.keySet();
  }
}
