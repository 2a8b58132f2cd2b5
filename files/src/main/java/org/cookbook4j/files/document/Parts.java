package org.cookbook4j.files.document;

import java.io.IOException;
import java.io.InputStream;

/** The named files inside a zipped document. */
interface Parts {
  /** Tells whether the part exists. */
  boolean has(String name);

  /** Opens a part that exists. */
  InputStream open(String name) throws IOException;
}
