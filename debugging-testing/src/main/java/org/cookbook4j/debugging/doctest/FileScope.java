package org.cookbook4j.debugging.doctest;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The imports that make names in a Java file's examples mean what they mean in the file. Each type
 * is imported by its own name, since that wins over JShell's default imports as the file's scope
 * must.
 */
final class FileScope {
  private static final Pattern NAME = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$]*+");
  private static final Pattern OWN_TYPE =
      Pattern.compile(
          "\\b(?:(?:class|interface|enum|record)\\s++|import\\s++[\\w.]+\\.)(\\p{Lu}[\\p{L}\\p{N}_$]*+)(?!\\.)");

  private FileScope() {}

  /** Returns what to import, each as it stands after the word {@code import}. */
  static List<String> importsFor(Document document, String classPath) throws IOException {
    String code =
        document.examples().stream().map(Example::source).collect(Collectors.joining("\n"));
    Set<String> names =
        new TreeSet<>(NAME.matcher(code).results().map(MatchResult::group).toList());
    firstGroups(OWN_TYPE, code).forEach(names::remove);
    FileHeader header = FileHeader.of(document.file(), document.text());
    List<String> imports = new ArrayList<>();
    // In the order of precedence: nested types, the package, and then the imports on demand.
    List<String> homes = new ArrayList<>();
    if (!header.packageName().isEmpty()) {
      homes.addAll(List.of(header.className() + "$", header.packageName() + "."));
    }
    for (String imported : header.imports()) {
      String last = imported.substring(imported.lastIndexOf('.') + 1);
      if (last.equals("*") || names.remove(last)) {
        imports.add(imported);
      }
      if (last.equals("*")) {
        homes.add(imported.substring(0, imported.length() - 1));
      }
    }
    try (URLClassLoader classes = loaderOf(classPath)) {
      for (String name : names) {
        homes.stream()
            .filter(home -> classes.getResource((home + name).replace('.', '/') + ".class") != null)
            .findFirst()
            .ifPresent(home -> imports.add(home.replaceFirst("\\$$", ".") + name));
      }
    }
    return imports;
  }

  private static Stream<String> firstGroups(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(found -> found.group(1));
  }

  private static URLClassLoader loaderOf(String classPath) throws IOException {
    List<URL> entries = new ArrayList<>();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      entries.add(Path.of(entry).toUri().toURL());
    }
    return new URLClassLoader(entries.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }
}
