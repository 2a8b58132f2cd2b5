/** Doctest, frozen behaviour, timing, memory checks and post-mortem debugging. */
module org.cookbook4j.debugging {
  requires static org.jspecify;
  requires static org.junit.jupiter.api;
  requires static org.junit.platform.launcher;
  requires jdk.compiler;
  requires jdk.jdi;
  requires jdk.jshell;
  requires jdk.management;
  requires org.cookbook4j.common;

  exports org.cookbook4j.debugging;
}
