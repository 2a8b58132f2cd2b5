/** Graphemes, display width, wrapping, templates, many-key replacement and HTML as text. */
module org.cookbook4j.text {
  requires static com.esotericsoftware.kryo;
  requires static org.jspecify;
  requires com.ibm.icu;
  requires org.cookbook4j.common;
  requires org.jsoup;

  exports org.cookbook4j.text;
}
