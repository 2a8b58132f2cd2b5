/** Lazy windows, merges, zips, combinatorics and look-ahead for streams and iterators. */
module org.cookbook4j.iterators {
  requires static com.esotericsoftware.kryo;
  requires static org.jspecify;
  requires transitive java.sql;
  requires org.cookbook4j.common;

  exports org.cookbook4j.iterators;
}
