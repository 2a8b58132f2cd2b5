package org.cookbook4j.debugging.fragment;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.cookbook4j.debugging.doctest.Document;
import org.cookbook4j.debugging.doctest.DocumentFinder;
import org.cookbook4j.debugging.doctest.FileHeader;

/**
 * A Markdown or Java file that is only read.
 *
 * @param file its path, which for an entry of an archive is {@code archive!/entry}
 */
record Page(Path file, String text, FileHeader header) {
  /** No document is near this size, but an entry of an archive can unpack to any. */
  private static final int MOST_BYTES = 64 << 20;

  /** Reads these files, and the documents in these folders, jars and zips. */
  static List<Page> find(List<Path> paths) throws IOException {
    List<Page> pages = new ArrayList<>();
    for (Path file : DocumentFinder.files(paths)) {
      if (file.toString().matches("(?is).*\\.(jar|zip)")) {
        pages.addAll(inArchive(file));
      } else {
        pages.add(read(file, Files.newInputStream(file)));
      }
    }
    return pages;
  }

  private static List<Page> inArchive(Path archive) throws IOException {
    List<Page> pages = new ArrayList<>();
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : zip.stream().sorted(Comparator.comparing(ZipEntry::getName)).toList()) {
        if (DocumentFinder.isDocument(entry.getName())) {
          pages.add(read(Path.of(archive + "!", entry.getName()), zip.getInputStream(entry)));
        }
      }
    } catch (ZipException | EOFException e) {
      throw new IOException(archive + ": is damaged, or is no jar: " + e.getMessage(), e);
    }
    return pages;
  }

  /** Bytes that are not UTF-8 do no harm: in old sources they stand in comments and strings. */
  private static Page read(Path file, InputStream content) throws IOException {
    try (content) {
      byte[] bytes = content.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new IOException(file + ": is over the limit of 64 MiB for a document");
      }
      String text = new String(bytes, Document.markedCharset(bytes)).replaceFirst("^\uFEFF", "");
      return new Page(
          file, text, Document.isJava(file) ? FileHeader.of(file, text) : FileHeader.NONE);
    }
  }
}
