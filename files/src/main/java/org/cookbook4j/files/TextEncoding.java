package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;

/**
 * How a text is stored.
 *
 * @param charset the charset; plain ASCII is reported as UTF-8
 * @param hasBom whether a byte-order mark comes before the text
 */
public record TextEncoding(Charset charset, boolean hasBom) {
  /** Checks that there is a charset. */
  public TextEncoding {
    requireNonNull(charset, "charset");
  }

  /** Returns a name for people, such as {@code UTF-8 with BOM}. */
  @Override
  public String toString() {
    return charset.name() + (hasBom ? " with BOM" : "");
  }
}
