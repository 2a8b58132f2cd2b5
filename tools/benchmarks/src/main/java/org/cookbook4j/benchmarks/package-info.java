/**
 * JMH workloads. Each has the methods {@code ours} and {@code peer}, and its set-up checks that
 * they agree.
 */
@NullMarked
package org.cookbook4j.benchmarks;

import org.jspecify.annotations.NullMarked;
