/**
 * Checks the Java of documents against the types that it names, in one compilation. Javac gives the
 * types of expressions. Its errors are not used: most are about what a reader lets pass, and it
 * says nothing of a call that has an undeclared argument.
 */
@NullMarked
package org.cookbook4j.debugging.fragment;

import org.jspecify.annotations.NullMarked;
