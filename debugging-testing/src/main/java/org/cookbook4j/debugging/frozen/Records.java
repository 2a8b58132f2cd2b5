package org.cookbook4j.debugging.frozen;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The content of one record file. It cannot change, so threads share it. */
public final class Records {
  static final Records NONE = new Records(Version.LATEST, Map.of());

  private final SortedMap<Call, String> results =
      new TreeMap<>(Comparator.comparing(Call::text).thenComparing(Call::version));

  private final Version version;
  private final Set<Version> versionsInUse = EnumSet.noneOf(Version.class);

  /** Takes the version of the file's header. Records of other versions are marked in the file. */
  public Records(Version version, Map<Call, String> results) {
    this.version = version;
    this.results.putAll(results);
    results.keySet().forEach(call -> versionsInUse.add(call.version()));
  }

  /** Returns each call's result. */
  public Map<Call, String> results() {
    return Collections.unmodifiableMap(results);
  }

  /** Returns the version in the file's header. */
  public Version version() {
    return version;
  }

  /** Tells whether any record is of this version. */
  public boolean hasAnyOf(Version wanted) {
    return versionsInUse.contains(wanted);
  }
}
