package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Messages.quote;

import java.util.Locale;
import java.util.stream.Stream;

/** How a tar archive is compressed. */
public enum Compression {
  NONE(".tar"),
  GZIP(".tar.gz .tgz"),
  BZIP2(".tar.bz2 .tbz2 .tbz"),
  /** Needs the optional library {@code org.tukaani:xz}. */
  XZ(".tar.xz .txz");

  private final String suffixes;

  Compression(String suffixes) {
    this.suffixes = suffixes;
  }

  /**
   * Returns the compression that the ending of a name such as {@code site.tar.gz} or {@code
   * site.txz} stands for.
   *
   * @throws IllegalArgumentException if the name does not end as that of a tar archive does
   */
  public static Compression ofName(String fileName) {
    String name = requireNonNull(fileName, "fileName").toLowerCase(Locale.ROOT);
    for (Compression compression : values()) {
      if (Stream.of(compression.suffixes.split(" ", -1)).anyMatch(name::endsWith)) {
        return compression;
      }
    }
    throw new IllegalArgumentException(
        quote(fileName) + " does not end with .tar, .tar.gz, .tgz, .tar.bz2 or .tar.xz");
  }
}
