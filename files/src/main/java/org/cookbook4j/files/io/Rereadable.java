package org.cookbook4j.files.io;

import java.io.IOException;
import java.io.InputStream;

/** Bytes that can be read from their start any number of times. */
public interface Rereadable {
  /** Opens a new stream over them. */
  InputStream open() throws IOException;
}
