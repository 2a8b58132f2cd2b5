/** Delegation, null objects, chained maps, ring buffers and change tracking. */
module org.cookbook4j.oop {
  requires static com.esotericsoftware.kryo;
  requires static org.jspecify;
  requires org.cookbook4j.common;

  exports org.cookbook4j.oop;
}
