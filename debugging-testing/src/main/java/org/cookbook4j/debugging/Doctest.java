package org.cookbook4j.debugging;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cookbook4j.debugging.DoctestReport.Failure;
import org.cookbook4j.debugging.doctest.Document;
import org.cookbook4j.debugging.doctest.DocumentFinder;
import org.cookbook4j.debugging.doctest.Example;
import org.cookbook4j.debugging.doctest.Expectation;
import org.cookbook4j.debugging.doctest.JavaBlock;
import org.cookbook4j.debugging.doctest.Replay;
import org.cookbook4j.debugging.doctest.Rewriter;
import org.cookbook4j.debugging.fragment.FragmentCheck;
import org.cookbook4j.debugging.fragment.FragmentOptions;
import org.cookbook4j.debugging.launch.Jvms;
import org.cookbook4j.debugging.shell.Outcome;
import org.cookbook4j.debugging.shell.Settings;

/**
 * Runs the JShell transcripts in Markdown and Javadoc, and reports those that do not do what they
 * show.
 *
 * <pre>{@code
 * jshell> Path page = Files.createTempFile("page", ".md");
 * jshell> Files.writeString(page, "```jshell\njshell> 6 * 7\n42\n```").toFile().deleteOnExit();
 * jshell> Doctest.standard().run(page)
 * 1 passed, 0 failed
 * }</pre>
 *
 * <p>Below a snippet stands what it prints to standard output, then its value as JShell shows it,
 * or {@code throws Type: message}. A declaration shows nothing. An ellipsis matches any text, and
 * spaces at the end of a line do not count. A transcript pasted from the {@code jshell} command
 * works too. In Markdown, any code block with a prompt is a transcript.
 *
 * <p>Each file gets a fresh JVM with JShell's default imports, assertions on, US English, UTC and
 * UTF-8. In a Java file, names also resolve as they do in the file. An example that hangs or exits
 * fails alone: the examples before it run again in a new JVM, and the rest follow. Examples run
 * with the caller's rights, like any test.
 *
 * <p>{@link #checkFragments} checks docs that have no transcripts, as they are.
 *
 * <p>Instances are immutable and thread-safe. {@link DoctestSuite} makes JUnit tests from one.
 */
public final class Doctest {
  private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(30);

  private final Settings settings;
  private final boolean compilesJavaBlocks;
  private final FragmentOptions fragments;

  private Doctest(Settings settings, boolean compilesJavaBlocks, FragmentOptions fragments) {
    this.fragments = fragments;
    this.settings = settings;
    this.compilesJavaBlocks = compilesJavaBlocks;
  }

  /**
   * Returns a doctest that sees the class path and module path of this JVM, and waits 30 seconds.
   */
  public static Doctest standard() {
    return new Doctest(
        new Settings(Jvms.currentClassPath(), List.of(), DEFAULT_TIMEOUT),
        false,
        FragmentOptions.NONE);
  }

  /**
   * Returns a copy whose examples see only these jars and class folders.
   *
   * @throws IllegalArgumentException if an entry does not exist
   */
  public Doctest withClassPath(List<Path> entries) {
    return new Doctest(
        new Settings(Jvms.classPath(entries), settings.jvmOptions(), settings.timeout()),
        compilesJavaBlocks,
        fragments);
  }

  /**
   * Returns a copy that starts the examples' JVM with these options, which win over the defaults.
   */
  public Doctest withJvmOptions(String... options) {
    return new Doctest(
        new Settings(settings.classPath(), List.of(options), settings.timeout()),
        compilesJavaBlocks,
        fragments);
  }

  /** Returns a copy that lets each snippet run this long, not counting its compilation. */
  public Doctest withTimeout(Duration timeout) {
    return new Doctest(
        new Settings(
            settings.classPath(), settings.jvmOptions(), requirePositive(timeout, "timeout")),
        compilesJavaBlocks,
        fragments);
  }

  /**
   * Returns a copy that also compiles, but does not run, each plain {@code java} block of Markdown.
   * A block is statements, members of a class, or a whole file, with its own imports on top. Each
   * counts as an example. A block marked {@code ignore} after its language is left out.
   *
   * @since 0.2.0
   */
  public Doctest compilingJavaBlocks() {
    return new Doctest(settings, true, fragments);
  }

  /**
   * Returns a copy in which every fragment has these imports, each written as it stands after the
   * keyword: {@code "java.sql.*"} or {@code "static org.mockito.Mockito.*"}.
   *
   * @throws IllegalArgumentException if one has another form
   * @since 0.3.0
   */
  public Doctest withFragmentImports(String... imports) {
    return new Doctest(
        settings, compilesJavaBlocks, new FragmentOptions(List.of(imports), fragments.preamble()));
  }

  /**
   * Returns a copy in which the fragments of each file follow this Java. It declares what the docs
   * take for granted, as {@code "Gson gson;"} does, so that the calls on it are checked too.
   *
   * @since 0.3.0
   */
  public Doctest withFragmentPreamble(String code) {
    return new Doctest(
        settings,
        compilesJavaBlocks,
        new FragmentOptions(fragments.imports(), requireNonNull(code, "code")));
  }

  /**
   * Checks the Java in Markdown and Javadoc as it is written, and runs none of it. The paths are
   * those of {@link #run}, and also jars and zips of sources.
   *
   * <p>A block fails if it uses a method, field or constructor that a known type does not have, or
   * arguments that fit no overload. Types are found on the class path, in the JDK and in the Java
   * files that are checked, and a block sees what the earlier blocks of its file declare.
   * Undeclared variables, invented types and {@code ...} pass. A block that is not Java is
   * {@linkplain DoctestReport#skipped skipped}.
   *
   * @throws IllegalArgumentException if the imports or the preamble do not compile
   * @since 0.3.0
   */
  public DoctestReport checkFragments(Path... paths) throws IOException {
    FragmentCheck check = FragmentCheck.of(List.of(paths), settings.classPath(), fragments);
    return new DoctestReport(check.blocks(), 0, check.failures(), check.skipped());
  }

  /**
   * Runs the examples in these files, and in the Markdown and Java files below these folders.
   * Hidden folders, {@code node_modules} and Maven's {@code target} are passed over.
   *
   * @throws IOException if a file is unreadable, is neither UTF-8 nor marked UTF-16, or has a
   *     transcript that does not start with a prompt; then nothing has run
   */
  public DoctestReport run(Path... paths) throws IOException {
    int examples = 0;
    List<Failure> failures = new ArrayList<>();
    for (Document document : DocumentFinder.find(List.of(paths))) {
      examples += document.examples().size();
      failures.addAll(failures(document, replay(document)));
      examples += compile(document, failures);
    }
    return new DoctestReport(examples, 0, failures, List.of());
  }

  /**
   * Runs the examples as {@link #run} does, and writes the actual result below each one that
   * failed. Each file is replaced atomically, and keeps its encoding and line ends.
   *
   * <p>An example stays a failure if it does not compile, hangs or exits, or if its result cannot
   * stand in the document, as a line that starts with a prompt cannot.
   *
   * @throws IOException also if a file was edited while its examples ran; it is then left alone
   */
  public DoctestReport update(Path... paths) throws IOException {
    int examples = 0;
    int updated = 0;
    List<Failure> failures = new ArrayList<>();
    for (Document document : DocumentFinder.find(List.of(paths))) {
      List<Outcome> outcomes = replay(document);
      Document rewritten = Rewriter.update(document, outcomes);
      rewritten.saveOver(document);
      List<Failure> remaining = failures(rewritten, outcomes);
      examples += outcomes.size();
      updated += failures(document, outcomes).size() - remaining.size();
      failures.addAll(remaining);
      examples += compile(rewritten, failures);
    }
    return new DoctestReport(examples, updated, failures, List.of());
  }

  /** Adds the failures of the document's plain blocks, and returns how many blocks it tried. */
  private int compile(Document document, List<Failure> failures) throws IOException {
    for (JavaBlock block : javaBlocks(document)) {
      failure(document.file(), block).ifPresent(failures::add);
    }
    return javaBlocks(document).size();
  }

  List<JavaBlock> javaBlocks(Document document) {
    return compilesJavaBlocks ? document.javaBlocks() : List.of();
  }

  Optional<Failure> failure(Path file, JavaBlock block) throws IOException {
    return block
        .compile(settings.classPath())
        .map(
            problem ->
                new Failure(
                    file,
                    problem.line(),
                    problem.source(),
                    "(it compiles)",
                    "error: " + problem.message()));
  }

  List<Outcome> replay(Document document) throws IOException {
    return Replay.run(document, settings);
  }

  static Optional<Failure> failure(Path file, Example example, Outcome outcome) {
    return Expectation.isMet(example, outcome)
        ? Optional.empty()
        : Optional.of(
            new Failure(
                file,
                example.line(),
                example.source(),
                example.expectedText(),
                example.shown(outcome)));
  }

  private static List<Failure> failures(Document document, List<Outcome> outcomes) {
    List<Failure> failures = new ArrayList<>();
    for (int i = 0; i < outcomes.size(); i++) {
      failure(document.file(), document.examples().get(i), outcomes.get(i))
          .ifPresent(failures::add);
    }
    return failures;
  }
}
