package org.cookbook4j.debugging;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cookbook4j.common.Messages;
import org.cookbook4j.debugging.frozen.LineDiff;
import org.cookbook4j.debugging.frozen.Literals;
import org.cookbook4j.debugging.frozen.Observation;
import org.cookbook4j.debugging.frozen.RecordsFile;
import org.cookbook4j.debugging.frozen.ValueText;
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
 * - returns 3
 * + returns 2
 * jshell> Files.delete(file); Files.delete(file.getParent())
 * }</pre>
 *
 * <p>A record holds a result, an exception's type and message, or the first items of a stream or
 * iterator. Strings, numbers, enums, arrays, collections, maps, optionals and records are written
 * by their content, with unordered containers sorted; anything else by its {@code toString()}.
 *
 * <p>The file is UTF-8 text, replaced atomically, and may be shared by threads and processes. Every
 * method throws {@link UncheckedIOException} if it is damaged, and then leaves it alone.
 */
public final class Frozen {
  private static final int USUAL_ITEM_LIMIT = 20;
  private static final String HOW_TO_UPDATE = "run with -Dcookbook.frozen=update";

  private final Path file;
  private final Mode mode;
  private final int itemLimit;
  private final Set<String> checked;

  private enum Mode {
    VERIFY,
    RECORD,
    UPDATE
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

  private Frozen(Path file, Mode mode, int itemLimit, Set<String> checked) {
    this.file = file;
    this.mode = mode;
    this.itemLimit = itemLimit;
    this.checked = checked;
  }

  /**
   * Returns the records in {@code file}. A call with no record gets one, unless the variable {@code
   * CI} is set; then it fails. The system property {@code cookbook.frozen} overrides that: {@code
   * verify}, {@code record} or {@code update}.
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
                        "cookbook.frozen must be verify, record or update: "
                            + Messages.quote(name)));
    return new Frozen(
        requireNonNull(file, "file"), mode, USUAL_ITEM_LIMIT, ConcurrentHashMap.newKeySet());
  }

  /** Returns a copy that never writes, and fails on a call with no record. */
  public Frozen verifying() {
    return new Frozen(file, Mode.VERIFY, itemLimit, checked);
  }

  /** Returns a copy that records a call with no record, also under CI. */
  public Frozen recordingMissing() {
    return new Frozen(file, Mode.RECORD, itemLimit, checked);
  }

  /** Returns a copy that accepts whatever the functions do now, and rewrites their records. */
  public Frozen updating() {
    return new Frozen(file, Mode.UPDATE, itemLimit, checked);
  }

  /** Returns a copy that records this many items of a stream or iterator, instead of 20. */
  public Frozen withItemLimit(int items) {
    return new Frozen(file, mode, requirePositive(items, "items"), checked);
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
    String key =
        Literals.escape(requireNonNull(name, "name"))
            + arguments.stream().map(ValueText::inline).collect(Collectors.joining(", ", "(", ")"));
    String actual = new Observation(itemLimit).of(requireNonNull(call, "call"));
    checked.add(key);
    String recorded = read().get(key);
    if (recorded == null && mode == Mode.VERIFY) {
      throw new AssertionError(
          key + " has no record in " + file + "; run the test outside CI, and commit the file");
    }
    if (recorded == null || (mode == Mode.UPDATE && !recorded.equals(actual))) {
      edit(
          records ->
              records.merge(key, actual, (rival, ours) -> mode == Mode.UPDATE ? ours : rival));
      recorded = requireNonNullElse(read().get(key), "");
    }
    if (!recorded.equals(actual)) {
      throw new AssertionError(
          key
              + " has changed from its record in "
              + file
              + "; to accept that, "
              + HOW_TO_UPDATE
              + "\n"
              + LineDiff.between(recorded, actual));
    }
  }

  /** Returns the recorded calls that neither this object nor its copies have checked. */
  public List<String> unused() {
    return read().keySet().stream().filter(key -> !checked.contains(key)).toList();
  }

  /**
   * Fails if there are {@link #unused} records; when updating, removes them. Call it after the last
   * test.
   */
  public void assertNoneUnused() {
    List<String> unused = unused();
    if (unused.isEmpty()) {
      return;
    }
    if (mode != Mode.UPDATE) {
      throw new AssertionError(
          "unused records in " + file + ": " + unused + "; to remove them, " + HOW_TO_UPDATE);
    }
    edit(records -> unused.forEach(records::remove));
  }

  private Map<String, String> read() {
    try {
      return RecordsFile.read(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private void edit(Consumer<NavigableMap<String, String>> change) {
    try {
      RecordsFile.edit(file, change);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }
}
