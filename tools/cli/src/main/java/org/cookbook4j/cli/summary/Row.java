package org.cookbook4j.cli.summary;

/**
 * The two cells of a row that matter, trimmed, and whether anything in it says that it is a total.
 */
record Row(long line, String group, String amount, boolean looksLikeTotal) {}
