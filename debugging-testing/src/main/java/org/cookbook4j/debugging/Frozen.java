package org.cookbook4j.debugging;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cookbook4j.common.Messages;
import org.cookbook4j.debugging.frozen.Call;
import org.cookbook4j.debugging.frozen.LineDiff;
import org.cookbook4j.debugging.frozen.Observation;
import org.cookbook4j.debugging.frozen.Records;
import org.cookbook4j.debugging.frozen.RecordsFile;
import org.cookbook4j.debugging.frozen.Scrubber;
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
 * is refused.
 *
 * <p>Records of version 1 are checked by the looser rules that wrote them, until they are updated.
 * {@link FrozenExtension} names records after JUnit tests.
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
   */
  public Frozen withItemLimit(int items) {
    return new Frozen(
        file, mode, OptionalInt.of(requirePositive(items, "items")), scrubber, checked);
  }

  /**
   * Returns a copy that writes each date with a time, and each time with seconds, as {@code
   * <time>}.
   */
  public Frozen scrubbingTimes() {
    return withScrubber(Scrubber.TIMES, "<time>");
  }

  /** Returns a copy that writes each UUID as {@code <uuid>}. */
  public Frozen scrubbingUuids() {
    return withScrubber(Scrubber.UUIDS, "<uuid>");
  }

  /** Returns a copy that writes {@code replacement} for the absolute path of a folder. */
  public Frozen withScrubber(Path folder, String replacement) {
    return withScrubber(Scrubber.folder(requireNonNull(folder, "folder")), replacement);
  }

  /**
   * Returns a copy that writes {@code replacement}, as plain text, for each match. It applies to
   * arguments and results: to strings, messages, and values that are written as text, such as
   * paths.
   */
  public Frozen withScrubber(Pattern pattern, String replacement) {
    Scrubber more =
        scrubber.and(
            requireNonNull(pattern, "pattern"), requireNonNull(replacement, "replacement"));
    return new Frozen(file, mode, itemLimit, more, checked);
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
    Map<Call, String> records = read().results();
    Call old = recordedInVersionOne(name, arguments, records);
    Call current = old == null ? callOf(name, arguments) : attempt(name, arguments, Version.TWO);
    if (current == null || (old != null && !updates() && !records.containsKey(current))) {
      verify(
          requireNonNull(old),
          null,
          call,
          (message, expected, actual) -> new AssertionError(message));
    } else {
      verify(current, old, call, (message, expected, actual) -> new AssertionError(message));
    }
  }

  Call callOf(String name, List<?> arguments) {
    return Call.of(name, arguments, Version.TWO, scrubber);
  }

  private @Nullable Call recordedInVersionOne(
      String name, List<?> arguments, Map<Call, String> records) {
    boolean hasAny = records.keySet().stream().anyMatch(call -> call.version() == Version.ONE);
    Call old = hasAny ? attempt(name, arguments, Version.ONE) : null;
    return old != null && records.containsKey(old) ? old : null;
  }

  private @Nullable Call attempt(String name, List<?> arguments, Version version) {
    try {
      return Call.of(name, arguments, version, scrubber);
    } catch (IllegalArgumentException noTextInThatVersion) {
      return null;
    }
  }

  /** An update also removes {@code outdated}, the same call's record of version 1. */
  void verify(Call key, @Nullable Call outdated, Callable<?> call, Mismatch mismatch) {
    checked.add(key);
    String actual = new Observation(key.version(), itemLimit, scrubber).of(call);
    String recorded = read().results().get(key);
    if (recorded == null && mode == Mode.VERIFY) {
      throw new AssertionError(
          key.text()
              + " has no record in "
              + file
              + "; run the test outside CI, and commit the file");
    }
    if (recorded == null || (updates() && (outdated != null || !recorded.equals(actual)))) {
      edit(records -> store(records, key, outdated, actual));
      recorded = read().results().getOrDefault(key, "");
    }
    if (!recorded.equals(actual)) {
      String message =
          key.text()
              + " has changed from its record in "
              + file
              + "; to accept that, "
              + HOW_TO_UPDATE;
      throw mismatch.of(message + "\n" + LineDiff.between(recorded, actual), recorded, actual);
    }
  }

  private void store(Records records, Call key, @Nullable Call outdated, String actual) {
    records.results().merge(key, actual, (rival, ours) -> updates() ? ours : rival);
    if (updates()) {
      records.upgrade();
      records.results().keySet().removeIf(call -> call.equals(outdated));
    }
  }

  private boolean updates() {
    return mode == Mode.UPDATE || mode == Mode.PRUNE;
  }

  /** Returns the recorded calls that neither this object nor its copies have checked. */
  public List<String> unused() {
    return read().results().keySet().stream()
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
    if (mode != Mode.PRUNE) {
      throw new AssertionError(
          "unused records in "
              + file
              + ": "
              + unused
              + "; to remove them, run all tests with -Dcookbook.frozen=prune");
    }
    edit(records -> records.results().keySet().retainAll(checked));
  }

  private Records read() {
    try {
      return RecordsFile.read(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private void edit(Consumer<Records> change) {
    try {
      RecordsFile.edit(file, change);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }
}
