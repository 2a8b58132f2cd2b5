package org.cookbook4j.files.workbook;

import java.io.IOException;
import java.io.InputStream;

/** Bytes that can be read from their start any number of times. */
interface Source {
  InputStream open() throws IOException;
}
