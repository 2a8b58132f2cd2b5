package org.cookbook4j.files.archive;

/** The limits of one extraction, and whether it may replace files. */
public record ExtractRules(long maxEntries, long maxBytes, boolean overwrites) {}
