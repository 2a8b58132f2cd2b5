package org.cookbook4j.cli;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.cookbook4j.text.DisplayWidth;
import org.cookbook4j.text.Terminal;
import org.jspecify.annotations.Nullable;

/**
 * A status line for work on a file. It appears only on a terminal, and only once the work proves
 * slow.
 */
final class Progress implements AutoCloseable {
  private static final int QUIET_MILLIS = 700;
  private static final int REFRESH_MILLIS = 200;
  private static final int NAME_WIDTH = 40;
  private static final String ERASE_LINE = "\r\u001B[K";

  private final PrintWriter err;
  private final String name;
  private final long start = System.nanoTime();
  private final AtomicLong bytesRead = new AtomicLong();
  private final AtomicLong line = new AtomicLong();
  private final @Nullable Timer timer;
  private volatile long size;
  private boolean shown;
  private boolean closed;

  Progress(StandardStreams streams, String name) {
    this.err = streams.err();
    this.name = name;
    this.timer = streams.errIsTerminal() ? new Timer("progress", true) : null;
    if (timer != null) {
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              draw();
            }
          },
          QUIET_MILLIS,
          REFRESH_MILLIS);
    }
  }

  /** Shows how much of {@code in} has been read, until its end or until it is closed. */
  InputStream following(InputStream in, long expectedBytes) {
    size = expectedBytes;
    return new FilterInputStream(in) {
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = super.read(bytes, offset, length);
        if (count < 0) {
          Progress.this.close();
        }
        bytesRead.addAndGet(Math.max(0, count));
        return count;
      }

      @Override
      public void close() throws IOException {
        Progress.this.close();
        super.close();
      }
    };
  }

  /** Shows the line of a table that has been reached, for a file that is not read through here. */
  void reached(long number) {
    line.lazySet(number);
  }

  private synchronized void draw() {
    if (!closed) {
      String share =
          size > 0
              ? Math.min(100, bytesRead.get() * 100 / size) + "% of " + (size >> 20) + " MiB, "
              : line.get() > 0 ? "line " + line.get() + ", " : "";
      err.append(
              ERASE_LINE
                  + DisplayWidth.truncate(Terminal.printable(name.replace('\n', ' ')), NAME_WIDTH)
                  + ": "
                  + share
                  + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start)
                  + " s")
          .flush();
      shown = true;
    }
  }

  @Override
  public synchronized void close() {
    if (timer != null) {
      timer.cancel();
    }
    if (shown && !closed) {
      err.append(ERASE_LINE).flush();
    }
    closed = true;
  }
}
