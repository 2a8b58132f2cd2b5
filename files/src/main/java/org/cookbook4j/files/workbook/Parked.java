package org.cookbook4j.files.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Readers that stopped somewhere in a stream of many sheets. A later sheet goes on from there, so
 * that looking at each sheet in turn reads the stream once and not once for each.
 */
final class Parked<T extends Closeable> implements Closeable {
  /** A reader, and how far it has come. */
  record Stop<T>(T reader, long position) {}

  /** An xls sheet is surveyed and then read, by two readers. */
  private static final int MOST = 2;

  private final List<Stop<T>> stops = new ArrayList<>();

  /** Hands over a reader that has not passed a position, or returns null. */
  @Nullable Stop<T> take(long position) {
    for (int i = stops.size() - 1; i >= 0; i--) {
      if (stops.get(i).position <= position) {
        return stops.remove(i);
      }
    }
    return null;
  }

  void park(T reader, long position) throws IOException {
    stops.add(new Stop<>(reader, position));
    if (stops.size() > MOST) {
      stops.remove(0).reader.close();
    }
  }

  @Override
  public void close() throws IOException {
    while (!stops.isEmpty()) {
      stops.remove(0).reader.close();
    }
  }
}
