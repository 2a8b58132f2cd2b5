package org.cookbook4j.files.io;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Reads every member of a gzip stream, also from a pipe. */
public final class Gzip {
  private Gzip() {}

  /** Returns the content. Closing it closes {@code in}. */
  public static InputStream open(InputStream in) throws IOException {
    // The JDK looks for a further member only if bytes are said to be available.
    InputStream neverEmpty =
        new FilterInputStream(in) {
          @Override
          public int available() {
            return 1;
          }
        };
    return new GZIPInputStream(neverEmpty, Io.BUFFER_SIZE);
  }

  /** Returns the content, and names the file and the cause if it proves to be damaged. */
  public static InputStream open(InputStream in, String name) throws IOException {
    InputStream content;
    try {
      content = open(in);
    } catch (EOFException | ZipException e) {
      throw named(name, e);
    }
    return new FilterInputStream(content) {
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        try {
          return super.read(bytes, offset, length);
        } catch (EOFException | ZipException e) {
          throw named(name, e);
        }
      }
    };
  }

  private static IOException named(String name, IOException cause) {
    String problem = cause instanceof EOFException ? "is cut short" : "is damaged";
    return new IOException(name + ": " + problem + ", and cannot be unpacked with gzip", cause);
  }
}
