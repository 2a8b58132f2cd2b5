/** Files in any encoding, atomic writes, archives, documents, locks and checksums. */
module org.cookbook4j.files {
  requires static org.jspecify;
  requires org.cookbook4j.common;
}
