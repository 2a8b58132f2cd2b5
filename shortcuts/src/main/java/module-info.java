/** Deep copies, slices, printf, and helpers for lists, grids and maps. */
module org.cookbook4j.shortcuts {
  requires static com.esotericsoftware.kryo;
  requires static org.jspecify;
  requires jdk.unsupported;
  requires org.cookbook4j.common;

  exports org.cookbook4j.shortcuts;
}
