/**
 * Sets our tools beside their peers. Each chapter has a subclass of {@code Workloads}, with one
 * method for each row of its table.
 */
@NullMarked
package org.cookbook4j.benchmarks;

import org.jspecify.annotations.NullMarked;
