package org.cookbook4j.debugging.doctest;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Turns files and folders into documents. */
public final class DocumentFinder {
  private DocumentFinder() {}

  /** Reads the {@link #files}. */
  public static List<Document> find(List<Path> paths) throws IOException {
    List<Document> documents = new ArrayList<>();
    for (Path file : files(paths)) {
      documents.add(Document.read(file));
    }
    return documents;
  }

  /** Returns the files named, and the Markdown and Java files below the folders named. */
  public static Set<Path> files(List<Path> paths) throws IOException {
    Set<Path> files = new LinkedHashSet<>();
    for (Path path : paths) {
      files.addAll(Files.isDirectory(path) ? below(path) : Set.of(path));
    }
    return files;
  }

  /** Tells whether a file of this name is Markdown or Java. */
  public static boolean isDocument(String name) {
    return name.matches("(?is).*\\.(md|markdown|java)");
  }

  private static SortedSet<Path> below(Path root) throws IOException {
    // The dot makes the walk enter a root that is a symbolic link.
    Path start = root.resolve(".");
    SortedSet<Path> files = new TreeSet<>();
    Files.walkFileTree(
        start,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return folder.equals(start) || holdsSources(folder)
                ? FileVisitResult.CONTINUE
                : FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (isDocument(file.toString())) {
              files.add(file.normalize());
            }
            return FileVisitResult.CONTINUE;
          }
        });
    return files;
  }

  private static boolean holdsSources(Path folder) {
    String name = String.valueOf(folder.getFileName());
    boolean buildOutput = name.equals("target") && Files.exists(folder.resolveSibling("pom.xml"));
    return !name.startsWith(".") && !name.equals("node_modules") && !buildOutput;
  }
}
