package org.cookbook4j.files.io;

import org.cookbook4j.common.OptionalLibrary;

/** The optional libraries, each checked before the first class that links to it is used. */
public enum Libraries {
  COMPRESS(
      "org.apache.commons:commons-compress:1.28.0",
      "org.apache.commons.compress.archivers.ArchiveEntry"),
  XZ("org.tukaani:xz:1.12", "org.tukaani.xz.XZ"),
  PDFBOX("org.apache.pdfbox:pdfbox:3.0.8", "org.apache.pdfbox.Loader"),
  POI("org.apache.poi:poi:6.0.0", "org.apache.poi.poifs.filesystem.POIFSFileSystem"),
  POI_SCRATCHPAD("org.apache.poi:poi-scratchpad:6.0.0", "org.apache.poi.hwpf.HWPFDocument"),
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

  /** Throws an error that names the dependency, unless it is there. */
  public void require(String purpose) {
    new OptionalLibrary(coordinates, className).require(Libraries.class, purpose);
  }
}
