/** Exact sums, rationals, primes, bags, sampling, memoization and convex hulls. */
module org.cookbook4j.algorithms {
  requires static com.esotericsoftware.kryo;
  requires static org.jspecify;
  requires com.github.benmanes.caffeine;
  requires org.cookbook4j.common;

  exports org.cookbook4j.algorithms;
}
