package org.cookbook4j.debugging.frozen;

import java.util.Iterator;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.BaseStream;

/**
 * Makes a call, and writes down what it did. A value that cannot be written is never taken for its
 * failure.
 */
public record Observation(int itemLimit) {
  /** Makes the call, and returns its result or its exception as text. */
  public String of(Callable<?> call) {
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
        return items(stream.iterator());
      }
    }
    return result instanceof Iterator<?> iterator
        ? items(iterator)
        : "returns " + ValueText.block(result);
  }

  private String items(Iterator<?> source) {
    StringJoiner lines = new StringJoiner("\n");
    for (int count = 0; count < itemLimit; count++) {
      Object item;
      try {
        if (!source.hasNext()) {
          return lines.add("ends").toString();
        }
        item = source.next();
      } catch (RuntimeException e) {
        return lines.add(thrown(e)).toString();
      }
      lines.add("yields " + ValueText.inline(item));
    }
    return lines.toString();
  }

  private static String thrown(Exception e) {
    String message = e.getMessage();
    return "throws "
        + e.getClass().getName()
        + (message == null || message.isEmpty() ? "" : ": " + Literals.escape(message));
  }
}
