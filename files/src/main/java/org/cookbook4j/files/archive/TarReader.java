package org.cookbook4j.files.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.cookbook4j.common.Messages.quote;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.cookbook4j.files.ArchiveEntry;
import org.cookbook4j.files.io.Gzip;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.io.Libraries;

/** Reads an archive with Commons Compress, and adds the checks for damage that it leaves out. */
public final class TarReader {
  private static final int RECORD_BYTES = 512;

  private TarReader() {}

  private interface Visitor {
    void visit(ArchiveEntry entry, int mode, String link, InputStream content) throws IOException;
  }

  /** Lists an archive that errors call {@code name}. */
  public static List<ArchiveEntry> list(InputStream in, String name) throws IOException {
    List<ArchiveEntry> entries = new ArrayList<>();
    try {
      EntryNames names = new EntryNames();
      forEach(
          in,
          names,
          (entry, mode, link, content) -> {
            names.keep(entry.name());
            entries.add(entry);
          });
    } catch (IOException | IllegalArgumentException e) {
      throw Io.naming(name, e);
    }
    return List.copyOf(entries);
  }

  /** Extracts an archive that errors call {@code name}, and returns the number of entries. */
  public static long extract(InputStream in, String name, Path target, ExtractRules rules)
      throws IOException {
    try (Extraction extraction = new Extraction(target, rules)) {
      EntryNames names = new EntryNames();
      forEach(in, names, extraction::add);
      names.requireDistinct();
      return extraction.commit();
    } catch (IOException | IllegalArgumentException e) {
      throw Io.naming(name, e);
    }
  }

  private static void forEach(InputStream in, EntryNames names, Visitor visitor)
      throws IOException {
    InputStream plain = decompressing(new BufferedInputStream(in, Io.BUFFER_SIZE));
    if (!startsAsTar(peek(plain))) {
      throw new IOException("is not a tar archive, plain or in gzip, bzip2 or xz");
    }
    try (TarEntries tar = new TarEntries(plain)) {
      for (TarArchiveEntry entry = tar.next(); entry != null; entry = tar.next()) {
        if (!entry.isCheckSumOK()) {
          throw new IOException(
              "is damaged: the header of " + quote(entry.getName()) + " has a wrong checksum");
        }
        byte[] stored = tar.storedName(entry);
        String name = names.note(EntryNames.decode(stored, UTF_8), stored);
        String link = EntryNames.decode(tar.storedLink(entry), UTF_8);
        visitor.visit(describe(entry, name), entry.getMode(), link, tar);
      }
    }
  }

  private static InputStream decompressing(InputStream in) throws IOException {
    byte[] head = peek(in);
    InputStream plain = in;
    if (startsAsTar(head)) {
      return plain;
    } else if (GzipCompressorInputStream.matches(head, head.length)) {
      // The library parses a header's extra field, which may be free text; the JDK skips it.
      plain = Gzip.open(in);
    } else if (BZip2CompressorInputStream.matches(head, head.length)) {
      plain = new BZip2CompressorInputStream(in, true);
    } else if (new String(head, ISO_8859_1).startsWith("\u00fd7zXZ")) {
      Libraries.XZ.require("XZ compression");
      plain = XzStreams.decompressing(in);
    }
    return new BufferedInputStream(plain, Io.BUFFER_SIZE);
  }

  private static byte[] peek(InputStream in) throws IOException {
    in.mark(RECORD_BYTES);
    byte[] head = in.readNBytes(RECORD_BYTES);
    in.reset();
    return head;
  }

  private static boolean startsAsTar(byte[] head) {
    try {
      return head.length == RECORD_BYTES
          && (Arrays.equals(head, new byte[RECORD_BYTES]) || TarUtils.verifyCheckSum(head));
    } catch (IllegalArgumentException checksumIsNotOctal) {
      return false;
    }
  }

  private static ArchiveEntry describe(TarArchiveEntry entry, String name) {
    ArchiveEntry.Kind kind = ArchiveEntry.Kind.FILE;
    if (entry.isDirectory()) {
      kind = ArchiveEntry.Kind.FOLDER;
    } else if (entry.isSymbolicLink()) {
      kind = ArchiveEntry.Kind.SYMBOLIC_LINK;
    } else if (entry.isLink()) {
      kind = ArchiveEntry.Kind.HARD_LINK;
    } else if (entry.isFIFO() || entry.isBlockDevice() || entry.isCharacterDevice()) {
      kind = ArchiveEntry.Kind.OTHER;
    }
    return new ArchiveEntry(
        name, kind, entry.getRealSize(), entry.getLastModifiedTime().toInstant());
  }
}
