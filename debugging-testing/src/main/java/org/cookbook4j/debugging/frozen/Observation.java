package org.cookbook4j.debugging.frozen;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.OptionalInt;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a call, and writes down what it did. A value that cannot be written is never taken for its
 * failure.
 *
 * @param itemLimit how many items of a stream the user wants recorded, if they said
 */
record Observation(Version version, OptionalInt itemLimit, Scrubber scrubber, Numbering numbering) {
  private static final int ITEMS_OF_VERSION_ONE = 20;
  private static final int ITEMS_LISTED = 1000;

  // A source of unknown size may be endless, and its items may grow without end too.
  private static final int ITEMS_OF_UNKNOWN_SIZE = 10_000;
  private static final int CHARS_OF_UNKNOWN_SIZE = 1 << 24;
  private static final int ITEMS_OF_KNOWN_SIZE = 1_000_000;

  /** Makes the call, and returns its result or its exception as text. */
  String of(Callable<?> call) {
    return TypeNames.shortenedAndListed(outcome(call));
  }

  private String outcome(Callable<?> call) {
    Object result;
    try {
      result = call.call();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted during a frozen call");
    } catch (Exception e) {
      return thrown(e);
    }
    if (result instanceof BaseStream<?, ?> stream) {
      try (stream) {
        return items(stream);
      }
    }
    return result instanceof Iterator<?> iterator
        ? items(iterator, -1)
        : "returns " + block(result);
  }

  private String items(BaseStream<?, ?> stream) {
    if (version == Version.ONE || itemLimit.isPresent()) {
      return items(stream.iterator(), -1);
    }
    Spliterator<?> source = stream.sequential().spliterator();
    return items(Spliterators.iterator(source), source.getExactSizeIfKnown());
  }

  /** Past the items that are listed, a digest stands for the rest. */
  private String items(Iterator<?> source, long knownSize) {
    boolean isExact = version == Version.ONE || itemLimit.isPresent();
    boolean isFinite = knownSize >= 0 && knownSize <= ITEMS_OF_KNOWN_SIZE;
    int listed = isExact ? itemLimit.orElse(ITEMS_OF_VERSION_ONE) : ITEMS_LISTED;
    int limit = isExact ? listed : isFinite ? ITEMS_OF_KNOWN_SIZE : ITEMS_OF_UNKNOWN_SIZE;
    long charsLeft = isExact || isFinite ? Long.MAX_VALUE : CHARS_OF_UNKNOWN_SIZE;
    StringJoiner lines = new StringJoiner("\n");
    MessageDigest rest = sha256();
    String ending = isExact ? "" : "goes on, and the rest is not checked";
    int count = 0;
    for (; count < limit || !isExact; count++) {
      Object item;
      try {
        if (!source.hasNext()) {
          ending = "ends";
          break;
        } else if (count == limit || charsLeft < 0) {
          break;
        }
        item = source.next();
      } catch (RuntimeException e) {
        ending = thrown(e);
        break;
      }
      String line = "yields " + inline(item);
      charsLeft -= line.length();
      if (count < listed) {
        lines.add(line);
      } else {
        rest.update((line + "\n").getBytes(UTF_8));
      }
    }
    if (count > listed) {
      lines.add(
          "then "
              + (count - listed)
              + " more, with the SHA-256 "
              + HexFormat.of().formatHex(rest.digest()));
    }
    return (ending.isEmpty() ? lines : lines.add(ending)).toString();
  }

  private String inline(@Nullable Object item) {
    return version == Version.ONE ? VersionOneText.inline(item) : phraseOf(item).flat();
  }

  /** A string keeps its lines, which diff better. */
  private String block(@Nullable Object result) {
    if (version == Version.ONE) {
      return VersionOneText.block(result);
    }
    return result instanceof String text
        ? numbering.numbered(scrubber.apply(text, version, Literals::inLines))
        : phraseOf(result).lines("");
  }

  private Phrase phraseOf(@Nullable Object value) {
    return numbering.numbered(new ValueText(version, scrubber).of(value));
  }

  private String thrown(Exception e) {
    if (version != Version.ONE) {
      return "throws " + block(e);
    }
    String message = e.getMessage();
    return "throws "
        + e.getClass().getName()
        + (message == null || message.isEmpty() ? "" : ": " + Literals.escape(message));
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException everyJdkHasIt) {
      throw new IllegalStateException(everyJdkHasIt);
    }
  }
}
