package org.cookbook4j.debugging;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cookbook4j.common.Messages;
import org.cookbook4j.debugging.frozen.Call;
import org.cookbook4j.debugging.frozen.FieldRule;
import org.cookbook4j.debugging.frozen.LineDiff;
import org.cookbook4j.debugging.frozen.Literals;
import org.cookbook4j.debugging.frozen.Records;
import org.cookbook4j.debugging.frozen.RecordsFile;
import org.cookbook4j.debugging.frozen.Scrubber;
import org.cookbook4j.debugging.frozen.Subject;
import org.cookbook4j.debugging.frozen.Version;
import org.jspecify.annotations.Nullable;

/**
 * Records what a function does for given arguments, and fails when it later does something else.
 *
 * <pre>{@code
 * jshell> Path file = Files.createTempDirectory("frozen").resolve("records.txt");
 * jshell> Frozen frozen = Frozen.in(file).recordingMissing();
 * jshell> frozen.check("round", 2.5, (Double x) -> Math.round(x))
 * jshell> frozen.check("round", 2.5, (Double x) -> (long) Math.rint(x))
 * throws AssertionError: round(2.5) has changed...
 * - returns 3L
 * + returns 2L
 * jshell> Files.delete(file); Files.delete(file.getParent())
 * }</pre>
 *
 * <p>Two results that a user could tell apart have different records, and equal results have the
 * same record in any JVM. A record holds a value with its types, an exception with its causes, or
 * the items of a stream or iterator. Sets and maps are sorted unless they promise an order. Your
 * own objects are written by their fields, apart from transient ones, or by their {@code
 * toString()} if a field cannot be written. A value whose content cannot be read, such as a lambda,
 * is refused with its path. A lazy proxy or collection of Hibernate that is not loaded stays so,
 * and is recorded as unloaded.
 *
 * <p>Records that an earlier release wrote are checked by the looser rules that wrote them, until
 * they are updated. {@link FrozenExtension} names records after JUnit tests.
 *
 * <p>The file is UTF-8 text, replaced atomically, and may be shared by threads and processes. Every
 * method throws {@link UncheckedIOException} if it is damaged, and then leaves it alone.
 */
public final class Frozen {
  private static final String HOW_TO_UPDATE = "run with -Dcookbook.frozen=update";

  private final Path file;
  private final Mode mode;
  private final OptionalInt itemLimit;
  private final Scrubber scrubber;
  private final Set<Call> checked;

  private enum Mode {
    VERIFY,
    RECORD,
    UPDATE,
    /** Updates, and lets {@link #assertNoneUnused} remove records. */
    PRUNE
  }

  /** Makes the error for a result that differs from its record. */
  interface Mismatch {
    AssertionError of(String message, String expected, String actual);
  }

  /**
   * A function of one argument.
   *
   * @param <A> the argument
   */
  @FunctionalInterface
  public interface Unary<A extends @Nullable Object> {
    /** Returns the result to freeze. */
    @Nullable Object apply(A argument) throws Exception;
  }

  private Frozen(
      Path file, Mode mode, OptionalInt itemLimit, Scrubber scrubber, Set<Call> checked) {
    this.file = file;
    this.mode = mode;
    this.itemLimit = itemLimit;
    this.scrubber = scrubber;
    this.checked = checked;
  }

  /**
   * Returns the records in {@code file}. A call with no record gets one, unless the variable {@code
   * CI} is set; then it fails. The system property {@code cookbook.frozen} overrides that: {@code
   * verify}, {@code record}, {@code update}, or {@code prune}, which is {@link #updating}.
   */
  public static Frozen in(Path file) {
    boolean underCi = !System.getenv().getOrDefault("CI", "").matches("(?i)|false|0");
    String name = System.getProperty("cookbook.frozen", underCi ? "verify" : "record");
    Mode mode =
        Stream.of(Mode.values())
            .filter(each -> each.name().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "cookbook.frozen must be verify, record, update or prune: "
                            + Messages.quote(name)));
    return new Frozen(
        requireNonNull(file, "file"),
        mode,
        OptionalInt.empty(),
        Scrubber.NONE,
        ConcurrentHashMap.newKeySet());
  }

  /** Returns a copy that never writes, and fails on a call with no record. */
  public Frozen verifying() {
    return new Frozen(file, Mode.VERIFY, itemLimit, scrubber, checked);
  }

  /** Returns a copy that records a call with no record, also under CI. */
  public Frozen recordingMissing() {
    return new Frozen(file, Mode.RECORD, itemLimit, scrubber, checked);
  }

  /**
   * Returns a copy that accepts whatever the functions do now, and rewrites their records. On this
   * copy {@link #assertNoneUnused} removes records, which {@code -Dcookbook.frozen=update} never
   * does.
   */
  public Frozen updating() {
    return new Frozen(file, Mode.PRUNE, itemLimit, scrubber, checked);
  }

  /**
   * Returns a copy that takes just this many items of a stream or iterator. By default a stream of
   * known size is checked whole, up to a million items, and any other up to 10,000 items or 16
   * million characters; the record says if more followed.
   *
   * @since 0.3.0
   */
  public Frozen withMaxItems(int items) {
    return new Frozen(
        file, mode, OptionalInt.of(requirePositive(items, "items")), scrubber, checked);
  }

  /**
   * Does the same as {@link #withMaxItems}.
   *
   * @deprecated Use {@link #withMaxItems}, since every limit is named {@code withMax...}.
   */
  @Deprecated(since = "0.3.0")
  @SuppressWarnings("InlineMeSuggester") // Error Prone's annotations are no dependency.
  public Frozen withItemLimit(int items) {
    return withMaxItems(items);
  }

  /**
   * Returns a copy that writes each date with a time, and each time with seconds, as {@code
   * <time>}. It knows dates in digits and with English names, as ISO 8601, JDBC, logs, HTTP and
   * {@code Date.toString()} write them. A date alone stays.
   *
   * @since 0.2.0
   */
  public Frozen scrubbingTimes() {
    return withScrubber(Scrubber.TIMES, "<time>");
  }

  /**
   * Returns a copy that writes each UUID as {@code <uuid>}.
   *
   * @since 0.2.0
   */
  public Frozen scrubbingUuids() {
    return withScrubber(Scrubber.UUIDS, "<uuid>");
  }

  /**
   * Returns a copy that writes {@code replacement} for the absolute path of a folder.
   *
   * @since 0.2.0
   */
  public Frozen withScrubber(Path folder, String replacement) {
    return withScrubber(Scrubber.folder(requireNonNull(folder, "folder")), replacement);
  }

  /**
   * Returns a copy that writes {@code replacement}, as plain text, for each match. It applies to
   * arguments and results: to strings, messages, and values that are written as text, such as
   * paths.
   *
   * @since 0.2.0
   */
  public Frozen withScrubber(Pattern pattern, String replacement) {
    return with(
        scrubber.and(
            requireNonNull(pattern, "pattern"), requireNonNull(replacement, "replacement")));
  }

  /**
   * Returns a copy that leaves a field or record component out of each instance of {@code type}, at
   * any depth of the arguments and results.
   *
   * @throws IllegalArgumentException if the type neither declares nor inherits such a field, or if
   *     the field is the JDK's
   * @since 0.3.0
   */
  public Frozen withoutField(Class<?> type, String field) {
    return with(scrubber.and(new FieldRule(type, field, Optional.empty())));
  }

  /**
   * Returns a copy that writes {@code replacement} for the value of a field, such as a generated
   * key, unless it is null. The field is found as in {@link #withoutField}.
   *
   * @since 0.3.0
   */
  public Frozen withMaskedField(Class<?> type, String field, String replacement) {
    return with(
        scrubber.and(
            new FieldRule(type, field, Optional.of(requireNonNull(replacement, "replacement")))));
  }

  /**
   * Returns a copy that numbers what scrubbers and masks write as {@code replacement}, so that a
   * record shows which values were equal: {@code <uuid>} becomes {@code <uuid-1>}, {@code <uuid-2>}
   * and so on. The numbers start anew in each record, and run through its arguments and its result.
   *
   * @throws IllegalArgumentException if no scrubber or mask of this object has that replacement
   * @since 0.3.0
   */
  public Frozen withNumbering(String replacement) {
    return with(scrubber.numbering(requireNonNull(replacement, "replacement")));
  }

  private Frozen with(Scrubber other) {
    return new Frozen(file, mode, itemLimit, other, checked);
  }

  /** Checks a function of one argument, as {@link #check(String, List, Callable)} does. */
  public <A extends @Nullable Object> void check(String name, A argument, Unary<A> function) {
    requireNonNull(function, "function");
    check(name, Collections.singletonList(argument), () -> function.apply(argument));
  }

  /**
   * Makes a call and compares what it does with the record for this name and these arguments.
   *
   * @throws AssertionError with a diff, if they differ
   * @throws IllegalArgumentException if an argument or the result has no stable text form
   */
  public void check(String name, List<?> arguments, Callable<?> call) {
    requireNonNull(name, "name");
    requireNonNull(arguments, "arguments");
    requireNonNull(call, "call");
    verify(
        version -> subject(Literals.escape(name), arguments, version),
        call,
        (message, expected, actual) -> new AssertionError(message));
  }

  Subject subject(String name, List<?> arguments, Version version) {
    return Subject.of(name, arguments, version, scrubber);
  }

  /** Tells whether a call may have to be looked for under its text of this version. */
  boolean mayHold(Version version) {
    return version == Version.LATEST || RecordsFile.read(file).hasAnyOf(version);
  }

  /**
   * Checks a call by the version of its newest record. An update rewrites the record in the latest
   * version, unless the arguments have no text in that one.
   */
  void verify(Function<Version, Subject> subjectIn, Callable<?> call, Mismatch mismatch) {
    Records records = RecordsFile.read(file);
    List<Subject> recorded = recordedAmong(records, subjectIn);
    Subject subject;
    if (recorded.isEmpty()) {
      subject = subjectIn.apply(Version.LATEST);
    } else {
      subject =
          updates() ? attempt(subjectIn, Version.LATEST).orElse(recorded.get(0)) : recorded.get(0);
    }
    Call key = subject.call();
    List<Call> old = recorded.stream().map(Subject::call).toList();
    checked.add(key);
    String actual = subject.observe(call, itemLimit);
    String expected = records.results().get(key);
    if (expected == null && mode == Mode.VERIFY) {
      throw new AssertionError(
          key.text()
              + " has no record in "
              + file
              + "; run the test outside CI, and commit the file (or see Frozen.recordingMissing)");
    }
    if (expected == null || (updates() && (old.size() > 1 || !expected.equals(actual)))) {
      expected =
          RecordsFile.edit(file, now -> stored(now, key, old, actual))
              .results()
              .getOrDefault(key, "");
    }
    if (!expected.equals(actual)) {
      String message =
          key.text()
              + " has changed from its record in "
              + file
              + "; to accept that, "
              + HOW_TO_UPDATE;
      throw mismatch.of(message + "\n" + LineDiff.between(expected, actual), expected, actual);
    }
  }

  /** Returns the newest first. */
  private static List<Subject> recordedAmong(
      Records records, Function<Version, Subject> subjectIn) {
    return Stream.of(Version.values())
        .sorted(Comparator.reverseOrder())
        .filter(records::hasAnyOf)
        .flatMap(version -> attempt(subjectIn, version).stream())
        .filter(subject -> records.results().containsKey(subject.call()))
        .toList();
  }

  private static Optional<Subject> attempt(Function<Version, Subject> subjectIn, Version version) {
    try {
      return Optional.of(subjectIn.apply(version));
    } catch (IllegalArgumentException noTextInThatVersion) {
      return Optional.empty();
    }
  }

  /** Unless this updates, a record that a rival has just written stays. */
  private Records stored(Records records, Call key, List<Call> old, String actual) {
    Map<Call, String> results = new HashMap<>(records.results());
    if (updates()) {
      old.forEach(results::remove);
      results.remove(key);
    }
    results.putIfAbsent(key, actual);
    return new Records(updates() ? Version.LATEST : records.version(), results);
  }

  private boolean updates() {
    return mode == Mode.UPDATE || mode == Mode.PRUNE;
  }

  boolean prunes() {
    return mode == Mode.PRUNE;
  }

  /** Returns the recorded calls that neither this object nor its copies have checked. */
  public List<String> unused() {
    return RecordsFile.read(file).results().keySet().stream()
        .filter(key -> !checked.contains(key))
        .map(Call::text)
        .toList();
  }

  /**
   * Fails if there are {@link #unused} records. Call it after the last test of a run of all tests.
   * Under {@code -Dcookbook.frozen=prune}, or after {@link #updating}, it removes them instead.
   */
  public void assertNoneUnused() {
    List<String> unused = unused();
    if (unused.isEmpty()) {
      return;
    }
    if (!prunes()) {
      throw new AssertionError(
          "unused records in "
              + file
              + ": "
              + unused
              + "; to remove them, run all tests with -Dcookbook.frozen=prune");
    }
    RecordsFile.edit(
        file,
        records -> {
          Map<Call, String> used = new HashMap<>(records.results());
          used.keySet().retainAll(checked);
          return new Records(records.version(), used);
        });
  }
}
