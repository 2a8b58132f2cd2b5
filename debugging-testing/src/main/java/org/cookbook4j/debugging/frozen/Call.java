package org.cookbook4j.debugging.frozen;

/** What a record is filed under: a name and arguments, in the text of one version. */
public record Call(String text, Version version) {}
