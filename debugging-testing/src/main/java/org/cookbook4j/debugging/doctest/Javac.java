package org.cookbook4j.debugging.doctest;

import com.sun.source.util.JavacTask;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** The JDK's compiler on one class path, whose jars stay open from task to task. */
public final class Javac implements Closeable {
  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final StandardJavaFileManager files =
      compiler.getStandardFileManager(null, Locale.ROOT, null);
  private final String classPath;

  /** Opens nothing yet. */
  public Javac(String classPath) {
    this.classPath = classPath;
  }

  /** Returns a task that reports every error, and runs no annotation processor. */
  public JavacTask task(
      Iterable<? extends JavaFileObject> sources,
      DiagnosticListener<JavaFileObject> listener,
      String... options) {
    List<String> all = new ArrayList<>(List.of(options));
    all.addAll(
        List.of("-proc:none", "-Xmaxerrs", "" + Integer.MAX_VALUE, "--class-path", classPath));
    return (JavacTask) compiler.getTask(Writer.nullWriter(), files, listener, all, null, sources);
  }

  /** Work with the compiler that gives one result for each item. */
  public interface Batch<T, R> {
    /** Returns the results in the order of the items. */
    List<R> run(List<T> items) throws IOException;
  }

  /**
   * Runs a batch. Javac can crash or overflow its stack on code that is wrong enough, and then the
   * batch is halved until the item at fault stands alone, and goes to {@code afterCrash}.
   */
  public static <T, R> List<R> isolatingCrashes(
      List<T> items, Batch<T, R> batch, Batch<T, R> afterCrash) throws IOException {
    try {
      return items.isEmpty() ? List.of() : batch.run(items);
    } catch (IllegalStateException | StackOverflowError crash) {
      if (items.size() == 1) {
        return afterCrash.run(items);
      }
      int half = items.size() / 2;
      List<R> results =
          new ArrayList<>(isolatingCrashes(items.subList(0, half), batch, afterCrash));
      results.addAll(isolatingCrashes(items.subList(half, items.size()), batch, afterCrash));
      return results;
    }
  }

  /** Returns the files that the tasks see. They have the class path once a task has been made. */
  public StandardJavaFileManager files() {
    return files;
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
