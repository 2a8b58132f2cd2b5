/** Lazy windows, merges, zips, combinatorics and look-ahead for streams and iterators. */
module org.cookbook4j.iterators {
  requires static org.jspecify;
  requires org.cookbook4j.common;
}
