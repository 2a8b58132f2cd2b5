/** Files in any encoding, atomic writes, tables, archives, documents, locks and checksums. */
module org.cookbook4j.files {
  requires static org.jspecify;
  requires org.cookbook4j.common;
  requires com.github.albfernandez.juniversalchardet;
  requires static apache.mime4j.core;
  requires static com.esotericsoftware.kryo;
  requires static com.fasterxml.jackson.core;
  requires static com.fasterxml.jackson.dataformat.cbor;
  requires static org.apache.commons.compress;
  requires static org.apache.pdfbox;
  requires static org.apache.pdfbox.io;
  requires static org.apache.poi.poi;
  requires static org.apache.poi.scratchpad;
  requires static org.dhatim.fastexcel;
  requires static org.jline.terminal;
  requires static org.jsoup;
  requires static org.tukaani.xz;

  exports org.cookbook4j.files;
}
