package org.cookbook4j.debugging;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cookbook4j.debugging.source.SourceTree;
import org.jspecify.annotations.Nullable;

/**
 * The child JVM of a {@link TestFolder}. Its arguments are the folders of the classes and the
 * sources.
 */
final class FolderMain {
  private static volatile @Nullable String running = "start-up";

  private FolderMain() {}

  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    PrintStream out = System.out;
    Runtime.getRuntime().addShutdownHook(new Thread(() -> failIfUnfinished(out)));
    TestReport report = TestRunner.run(classesIn(Path.of(arguments[0])), name -> running = name);
    out.println(
        report.format(StackTraces.standard().withSourcePath(foldersIn(Path.of(arguments[1])))));
    running = null;
    System.exit(report.exitStatus());
  }

  /** Without this, a test that calls {@code System.exit(0)} would pass them all. */
  private static void failIfUnfinished(PrintStream out) {
    if (running != null) {
      out.println("FAILED " + running + ": the JVM was ended before the tests finished");
      Runtime.getRuntime().halt(1);
    }
  }

  private static List<Class<?>> classesIn(Path folder) throws IOException, ClassNotFoundException {
    List<Class<?>> classes = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).sorted().toList()) {
        String name =
            folder
                .relativize(file)
                .toString()
                .replaceFirst("\\.class$", "")
                .replace(File.separatorChar, '.');
        classes.add(Class.forName(name, false, ClassLoader.getSystemClassLoader()));
      }
    }
    classes.removeIf(
        type ->
            Modifier.isAbstract(type.getModifiers())
                || type.isAnonymousClass()
                || type.isLocalClass());
    return classes;
  }

  private static List<Path> foldersIn(Path folder) throws IOException {
    return SourceTree.scan(folder).files().stream().map(Path::getParent).distinct().toList();
  }
}
