package org.cookbook4j.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** A class path as {@code java} takes it, with {@code lib/*} for all the jars of a folder. */
final class ClassPathOption {
  @Option(
      names = {"-cp", "--class-path", "--classpath"},
      paramLabel = "PATH",
      description = "Jars and class folders, as for java.")
  private List<String> paths = new ArrayList<>();

  List<Path> entries() throws IOException {
    List<Path> entries = new ArrayList<>();
    for (String path : paths) {
      entries.addAll(parse(path));
    }
    return entries;
  }

  /** Returns the user's entries, then the chapters, so that examples can use those too. */
  List<Path> entriesWithCookbook() throws IOException {
    List<Path> entries = entries();
    entries.addAll(parse(System.getProperty("java.class.path")));
    return entries;
  }

  private static List<Path> parse(String path) throws IOException {
    List<Path> entries = new ArrayList<>();
    for (String entry : path.split(File.pathSeparator, -1)) {
      if (entry.endsWith("*")) {
        try (Stream<Path> files = Files.list(Path.of(entry.substring(0, entry.length() - 1)))) {
          files
              .filter(file -> file.toString().matches("(?is).*\\.jar"))
              .sorted()
              .forEach(entries::add);
        }
      } else if (!entry.isEmpty()) {
        entries.add(Path.of(entry));
      }
    }
    return entries;
  }
}
