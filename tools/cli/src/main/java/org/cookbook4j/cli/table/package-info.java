/** Opens the tables that commands are given, and prints or saves those that they make. */
@NullMarked
package org.cookbook4j.cli.table;

import org.jspecify.annotations.NullMarked;
