package org.cookbook4j.files.workbook;

import org.cookbook4j.common.OptionalLibrary;

/** Checks for Apache POI, before the first class that links to it is used. */
final class Poi {
  private Poi() {}

  static void require(String purpose) {
    new OptionalLibrary(
            "org.apache.poi:poi:6.0.0", "org.apache.poi.poifs.filesystem.POIFSFileSystem")
        .require(Poi.class, purpose);
  }
}
