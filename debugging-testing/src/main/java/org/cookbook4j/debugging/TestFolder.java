package org.cookbook4j.debugging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.cookbook4j.debugging.launch.Child;
import org.cookbook4j.debugging.launch.Jvms;
import org.cookbook4j.debugging.source.SourceTree;

/**
 * Compiles a folder of Java sources and runs their {@linkplain TestRunner test methods}, once or
 * after every change.
 *
 * <p>Each run compiles afresh to a temporary folder, and has a JVM of its own with assertions on.
 * Sources are UTF-8; hidden files and folders are passed over. Instances are immutable.
 */
public final class TestFolder {
  private static final int FAILURE = 1;
  private static final int POLL_MILLIS = 200;

  private final Path folder;
  private final String classPath;

  private TestFolder(Path folder, String classPath) {
    this.folder = folder;
    this.classPath = classPath;
  }

  /** Returns the tests below {@code folder}, which see the JDK and this chapter. */
  public static TestFolder of(Path folder) {
    return new TestFolder(requireNonNull(folder, "folder"), "");
  }

  /**
   * Returns a copy whose sources also see these jars and class folders.
   *
   * @throws IllegalArgumentException if an entry does not exist
   */
  public TestFolder withClassPath(List<Path> entries) {
    return new TestFolder(folder, Jvms.classPath(entries));
  }

  /**
   * Compiles and runs once, and writes compile errors, the tests' output and a summary to {@code
   * out}.
   *
   * @return 0 if there were tests and all passed
   */
  public int run(Writer out) throws IOException, InterruptedException {
    return run(scan(), requireNonNull(out, "out"), () -> false);
  }

  /**
   * Runs now and after each change, until the thread is interrupted. A compile error is only
   * reported, and a change stops a run in progress, so a test that hangs can be fixed.
   */
  public void watch(Writer out) throws IOException, InterruptedException {
    requireNonNull(out, "out");
    for (SourceTree tree = scan(); ; tree = awaitChange(tree)) {
      SourceTree tested = tree;
      run(tested, out, () -> !SourceTree.scan(folder).equals(tested));
      out.append("watching ").append(folder.toString()).append(" for changes\n").flush();
    }
  }

  private interface Staleness {
    boolean isStale() throws IOException;
  }

  private SourceTree scan() throws IOException {
    if (!Files.isDirectory(folder)) {
      throw Files.exists(folder)
          ? new NotDirectoryException(folder.toString())
          : new NoSuchFileException(folder.toString());
    }
    return SourceTree.scan(folder);
  }

  /** Waits for two scans in a row to agree, so that a save in several steps is one change. */
  private SourceTree awaitChange(SourceTree tested) throws IOException, InterruptedException {
    SourceTree latest = tested;
    SourceTree previous;
    do {
      Thread.sleep(POLL_MILLIS);
      previous = latest;
      latest = SourceTree.scan(folder);
    } while (latest.equals(tested) || !latest.equals(previous));
    return latest;
  }

  private int run(SourceTree tree, Writer out, Staleness staleness)
      throws IOException, InterruptedException {
    Path classes = Files.createTempDirectory("tests");
    try {
      if (tree.files().isEmpty()) {
        out.append("no Java files in ").append(folder.toString()).append('\n');
        return FAILURE;
      }
      return compile(tree, classes, out) ? launch(classes, out, staleness) : FAILURE;
    } finally {
      try (Stream<Path> files = Files.walk(classes)) {
        files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
      out.flush();
    }
  }

  private boolean compile(SourceTree tree, Path classes, Writer out) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new IllegalStateException("compiling tests needs a JDK, and this is only a runtime");
    }
    List<String> options =
        List.of(
            "-g",
            "-parameters",
            "-proc:none",
            "-d",
            classes.toString(),
            "-cp",
            Jvms.withThisLibrary(classPath));
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      return compiler
          .getTask(out, files, null, options, null, files.getJavaFileObjectsFromPaths(tree.files()))
          .call();
    }
  }

  private int launch(Path classes, Writer out, Staleness staleness)
      throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(
            Jvms.java(),
            "-ea",
            "-Dfile.encoding=UTF-8",
            "-Dstdout.encoding=UTF-8",
            "-Dstderr.encoding=UTF-8",
            "-cp",
            classes + File.pathSeparator + Jvms.withThisLibrary(classPath),
            FolderMain.class.getName(),
            classes.toString(),
            folder.toString());
    try (Child child = new Child(command.redirectErrorStream(true))) {
      Process process = child.process();
      process.getOutputStream().close();
      // Reading blocks, and this thread must go on looking at the sources.
      FutureTask<Long> copying =
          new FutureTask<>(
              () -> new InputStreamReader(process.getInputStream(), UTF_8).transferTo(out));
      Thread copier = new Thread(copying, "test output");
      copier.setDaemon(true);
      copier.start();
      while (true) {
        try {
          copying.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
          return process.waitFor();
        } catch (TimeoutException stillRunning) {
          out.flush();
          if (staleness.isStale()) {
            Jvms.kill(process);
            return FAILURE;
          }
        } catch (ExecutionException e) {
          throw e.getCause() instanceof IOException failure ? failure : new IOException(e);
        }
      }
    }
  }
}
