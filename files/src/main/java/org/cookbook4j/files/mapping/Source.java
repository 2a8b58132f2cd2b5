package org.cookbook4j.files.mapping;

import java.io.IOException;
import java.util.List;
import org.cookbook4j.files.table.Body;
import org.cookbook4j.files.table.Wanted;

/**
 * A table that can be read any number of times.
 *
 * @param name what problems and errors call it
 */
public record Source(String name, boolean hasHeader, Opener opener) {
  /** Opens the table under the header that has some columns. */
  public interface Opener {
    /** Returns the table before its first row. */
    Body open(List<Wanted> required, List<Wanted> optional) throws IOException;
  }
}
