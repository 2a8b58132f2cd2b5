package org.cookbook4j.debugging.syntax;

/**
 * The first thing that keeps tokens from parsing.
 *
 * @param token the index of the token at fault, or of the one after which something is missing
 */
record SyntaxError(int token, boolean lacksSemicolon) {}
