package org.cookbook4j.debugging.frozen;

import java.util.Comparator;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The content of one record file. */
public final class Records {
  private final NavigableMap<Call, String> results =
      new TreeMap<>(Comparator.comparing(Call::text).thenComparing(Call::version));

  private Version version;

  Records(Version version) {
    this.version = version;
  }

  /** Returns each call's result, as a map that may be changed. */
  public NavigableMap<Call, String> results() {
    return results;
  }

  /** Returns the version in the file's header. */
  public Version version() {
    return version;
  }

  /** Makes this a file of version 2. Older records in it stay as they are, and are marked. */
  public void upgrade() {
    version = Version.TWO;
  }
}
