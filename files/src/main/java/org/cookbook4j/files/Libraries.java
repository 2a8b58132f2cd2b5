package org.cookbook4j.files;

import org.cookbook4j.common.OptionalLibrary;

/** The optional libraries, each checked before the first class that links to it is used. */
enum Libraries {
  COMPRESS(
      "org.apache.commons:commons-compress:1.28.0",
      "org.apache.commons.compress.archivers.ArchiveEntry"),
  XZ("org.tukaani:xz:1.12", "org.tukaani.xz.XZ"),
  PDFBOX("org.apache.pdfbox:pdfbox:3.0.8", "org.apache.pdfbox.Loader"),
  POI("org.apache.poi:poi-scratchpad:6.0.0", "org.apache.poi.hwpf.HWPFDocument"),
  JLINE("org.jline:jline-terminal-jni:4.6.0", "org.jline.terminal.impl.jni.JniTerminalProvider"),
  CBOR(
      "com.fasterxml.jackson.dataformat:jackson-dataformat-cbor:2.23.0",
      "com.fasterxml.jackson.dataformat.cbor.CBORFactory");

  private final String coordinates;
  private final String className;

  Libraries(String coordinates, String className) {
    this.coordinates = coordinates;
    this.className = className;
  }

  void require(String purpose) {
    new OptionalLibrary(coordinates, className).require(Libraries.class, purpose);
  }
}
