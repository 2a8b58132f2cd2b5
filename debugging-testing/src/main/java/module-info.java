/** Doctest, frozen behaviour, timing, memory checks and post-mortem debugging. */
module org.cookbook4j.debugging {
  requires static org.jspecify;
  requires org.cookbook4j.common;
}
