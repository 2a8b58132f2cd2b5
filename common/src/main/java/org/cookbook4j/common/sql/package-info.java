/** Tells what a piece of SQL asks for, before it is sent. */
@NullMarked
package org.cookbook4j.common.sql;

import org.jspecify.annotations.NullMarked;
