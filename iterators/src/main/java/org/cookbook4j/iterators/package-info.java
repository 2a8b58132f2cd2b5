/**
 * Lazy windows, merges, zips, combinatorics and look-ahead for streams and iterators.
 *
 * <p>Unless it says otherwise, every method here that returns a stream keeps these promises.
 *
 * <ul>
 *   <li><b>Lazy.</b> Arguments are checked at the call, but no item is pulled until a result is
 *       asked for, and then no more than that result needs. Sources may be endless or one-shot.
 *   <li><b>Closing.</b> Closing the result closes each source once. That includes an {@code
 *       Iterable} that is {@code AutoCloseable}. A method that returns a value, not a stream,
 *       closes its source before it returns.
 *   <li><b>Ordered.</b> Sources are read in order by one thread at a time, and the result is
 *       sequential. If you make it parallel, it gives the same items. It then uses several threads
 *       only if its sources know their size, since others could be endless.
 *   <li><b>Safe to keep.</b> Items may be null. Each list in a result is unmodifiable and never
 *       changes.
 * </ul>
 *
 * <p>Two limits come from the JDK. A parallel {@code skip} reads a stream of unknown size to its
 * end, so on an endless one put {@code limit} first. And when a stream is read an item at a time,
 * {@code flatMap} buffers each inner stream whole. A source may be endless, but not an inner stream
 * of its {@code flatMap}.
 */
@NullMarked
package org.cookbook4j.iterators;

import org.jspecify.annotations.NullMarked;
