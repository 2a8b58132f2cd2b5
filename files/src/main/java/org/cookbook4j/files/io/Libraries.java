package org.cookbook4j.files.io;

import static java.util.Objects.requireNonNull;

import org.cookbook4j.common.OptionalLibrary;

/** The optional libraries, each checked before the first class that links to it is used. */
public enum Libraries {
  COMPRESS(
      "org.apache.commons:commons-compress:1.28.0",
      "org.apache.commons.compress.archivers.ArchiveEntry",
      "1.26",
      "org.apache.commons.compress.archivers.zip.ZipFile#builder"),
  XZ("org.tukaani:xz:1.12", "org.tukaani.xz.XZ"),
  PDFBOX("org.apache.pdfbox:pdfbox:3.0.8", "org.apache.pdfbox.Loader"),

  POI("org.apache.poi:poi:6.0.0", "org.apache.poi.poifs.filesystem.POIFSFileSystem"),
  POI_SCRATCHPAD("org.apache.poi:poi-scratchpad:6.0.0", "org.apache.poi.hwpf.HWPFDocument"),
  FASTEXCEL("org.dhatim:fastexcel:0.20.2", "org.dhatim.fastexcel.Workbook"),
  JSOUP("org.jsoup:jsoup:1.24.1", "org.jsoup.Jsoup"),
  MIME4J(
      "org.apache.james:apache-mime4j-core:0.8.15",
      "org.apache.james.mime4j.stream.MimeTokenStream"),
  JLINE("org.jline:jline-terminal-jni:4.6.0", "org.jline.terminal.impl.jni.JniTerminalProvider"),
  CBOR(
      "com.fasterxml.jackson.dataformat:jackson-dataformat-cbor:2.23.0",
      "com.fasterxml.jackson.dataformat.cbor.CBORFactory",
      "2.16",
      "com.fasterxml.jackson.core.JsonFactory#streamWriteConstraints");

  private final String coordinates;
  private final String className;
  private final String oldestVersion;

  /** A method that came with the oldest version that will do, as {@code Class#method}. */
  private final String recentMethod;

  /** A class that has been found stays loaded. */
  @SuppressWarnings("ImmutableEnumChecker")
  private volatile boolean isFound;

  Libraries(String coordinates, String className) {
    this(coordinates, className, "", "");
  }

  Libraries(String coordinates, String className, String oldestVersion, String recentMethod) {
    this.coordinates = coordinates;
    this.className = className;
    this.oldestVersion = oldestVersion;
    this.recentMethod = recentMethod;
  }

  /** Throws an error that names the dependency, unless it is there and recent enough. */
  public void require(String purpose) {
    if (isFound) {
      return;
    }
    new OptionalLibrary(coordinates, className).require(Libraries.class, purpose);
    int mark = recentMethod.indexOf('#');
    try {
      if (mark >= 0) {
        requireNonNull(
            Class.forName(recentMethod.substring(0, mark), false, Libraries.class.getClassLoader())
                .getMethod(recentMethod.substring(mark + 1)));
      }
    } catch (ReflectiveOperationException | NoClassDefFoundError old) {
      String artifact = coordinates.substring(0, coordinates.lastIndexOf(':'));
      throw new IllegalStateException(
          purpose + " needs version " + oldestVersion + " or later of " + artifact, old);
    }
    isFound = true;
  }

  /** Tells whether the library can be used. */
  public boolean isPresent() {
    try {
      require("");
      return true;
    } catch (IllegalStateException absent) {
      return false;
    }
  }

  /** Tells whether {@link #require} threw this, so that it is not taken for damage in a file. */
  public static boolean isMissing(RuntimeException e) {
    return e instanceof IllegalStateException
        && (e.getCause() instanceof ReflectiveOperationException
            || e.getCause() instanceof NoClassDefFoundError);
  }
}
