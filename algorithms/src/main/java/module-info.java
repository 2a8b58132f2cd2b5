/** Exact sums, rationals, primes, bags, sampling, memoization and convex hulls. */
module org.cookbook4j.algorithms {
  requires static org.jspecify;
  requires org.cookbook4j.common;
}
