package org.cookbook4j.timemoney.parse;

/** The two ends of a range, which are both inside it. */
public record Range(Reading first, Reading last) {}
