package org.cookbook4j.debugging;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cookbook4j.debugging.doctest.Document;
import org.cookbook4j.debugging.doctest.DocumentFinder;
import org.cookbook4j.debugging.doctest.Example;
import org.cookbook4j.debugging.doctest.JavaBlock;
import org.cookbook4j.debugging.shell.Outcome;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.opentest4j.AssertionFailedError;

/**
 * The examples of a {@link Doctest} as JUnit Jupiter tests: a container for each file and a test
 * for each example. Return the stream from a {@code @TestFactory} method.
 *
 * <p>A file's examples all run when the first of its tests does, so the tests may run alone, in any
 * order or in parallel.
 */
public final class DoctestSuite {
  private final Doctest doctest;
  private final Document document;
  private final List<Outcome> outcomes = new ArrayList<>();

  private DoctestSuite(Doctest doctest, Document document) {
    this.doctest = doctest;
    this.document = document;
  }

  /**
   * Returns tests for the examples that {@link Doctest#run} would run.
   *
   * @throws IllegalArgumentException if there is none, since a mistyped path would otherwise pass
   */
  public static Stream<DynamicNode> of(Doctest doctest, Path... paths) throws IOException {
    requireNonNull(doctest, "doctest");
    List<Document> documents =
        DocumentFinder.find(List.of(paths)).stream()
            .filter(
                document ->
                    !document.examples().isEmpty() || !doctest.javaBlocks(document).isEmpty())
            .toList();
    if (documents.isEmpty()) {
      throw new IllegalArgumentException("no examples were found in " + List.of(paths));
    }
    return documents.stream().map(document -> new DoctestSuite(doctest, document).container());
  }

  private DynamicNode container() {
    return DynamicContainer.dynamicContainer(
        document.file().toString(),
        Stream.concat(
            IntStream.range(0, document.examples().size()).mapToObj(this::test),
            doctest.javaBlocks(document).stream().map(this::test)));
  }

  private DynamicTest test(JavaBlock block) {
    return DynamicTest.dynamicTest(
        "line " + block.line() + ": compiles",
        () -> doctest.failure(document.file(), block).ifPresent(Mismatch::fail));
  }

  private DynamicTest test(int index) {
    Example example = document.examples().get(index);
    return DynamicTest.dynamicTest(
        "line " + example.line() + ": " + example.code().get(0),
        () -> Doctest.failure(document.file(), example, outcome(index)).ifPresent(Mismatch::fail));
  }

  private synchronized Outcome outcome(int index) throws IOException {
    if (outcomes.isEmpty()) {
      outcomes.addAll(doctest.replay(document));
    }
    return outcomes.get(index);
  }

  /** Kept apart, so that a scanner can load the suite where JUnit's libraries are absent. */
  private static final class Mismatch {
    static void fail(DoctestReport.Failure failure) {
      throw new AssertionFailedError(failure.toString(), failure.expected(), failure.actual());
    }
  }
}
