package org.cookbook4j.files.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** The files inside a zip. */
public interface ZipParts extends Closeable {
  /** Returns their names. */
  List<String> names();

  /** Opens one of them. */
  InputStream open(String name) throws IOException;
}
