/** Natural order, selection, bisection and containers that stay sorted. */
module org.cookbook4j.sorting {
  requires static com.ibm.icu;
  requires static com.esotericsoftware.kryo;
  requires static org.jspecify;
  requires org.cookbook4j.common;

  exports org.cookbook4j.sorting;
}
