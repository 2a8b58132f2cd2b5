/** Compiles a written grammar, and matches its rules against a short run of tokens. */
@NullMarked
package org.cookbook4j.timemoney.grammar;

import org.jspecify.annotations.NullMarked;
