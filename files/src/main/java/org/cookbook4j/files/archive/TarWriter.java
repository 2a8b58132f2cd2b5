package org.cookbook4j.files.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.cookbook4j.common.Messages.quote;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Iterator;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.cookbook4j.files.Compression;
import org.cookbook4j.files.io.FileNames;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.io.Modes;
import org.cookbook4j.files.tree.TreeWalk;

/** Writes a tree with Commons Compress. */
public final class TarWriter {
  private TarWriter() {}

  /** Packs a folder but for some paths, closes the stream, and returns the number of entries. */
  public static long write(
      Path folder, Set<Path> leftOut, OutputStream out, Compression compression)
      throws IOException {
    Path root = folder.toRealPath();
    Path rootName = folder.toAbsolutePath().normalize().getFileName();
    TreeWalk.Rules everything =
        new TreeWalk.Rules(
            Integer.MAX_VALUE,
            true,
            false,
            pruned -> false,
            any -> true,
            (path, failure) -> {
              throw new UncheckedIOException(failure);
            });
    long entries = 0;
    // A failure leaves the stream unclosed, since an end marker would make half an archive look
    // whole.
    TarArchiveOutputStream tar =
        new TarArchiveOutputStream(compressing(out, compression), UTF_8.name());
    try (Stream<Path> paths = Stream.concat(Stream.of(root), TreeWalk.of(root, everything))) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      tar.setBigNumberMode(TarArchiveOutputStream.BIGNUMBER_POSIX);
      tar.setAddPaxHeadersForNonAsciiNames(true);
      for (Iterator<Path> each = paths.iterator(); each.hasNext(); ) {
        Path path = each.next();
        BasicFileAttributes attributes =
            Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
        if (!attributes.isOther() && !leftOut.contains(path)) {
          Path name = rootName == null ? root.getFileSystem().getPath(".") : rootName;
          tar.putArchiveEntry(
              entry(path, slashed(name.resolve(root.relativize(path))), attributes));
          if (attributes.isRegularFile()) {
            copy(path, attributes.size(), tar);
          }
          tar.closeArchiveEntry();
          entries++;
        }
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    tar.close();
    return entries;
  }

  /** Blames the file only for what goes wrong in reading it. */
  private static void copy(Path file, long size, OutputStream tar) throws IOException {
    byte[] block = new byte[(int) Math.min(Io.BUFFER_SIZE, size + 1)];
    try (InputStream in = Files.newInputStream(file)) {
      long left = size;
      int count;
      while ((count = read(in, block, file)) >= 0 && count <= left) {
        tar.write(block, 0, count);
        left -= count;
      }
      if (count >= 0 || left > 0) {
        throw new IOException(file + ": changed its size while it was packed");
      }
    }
  }

  private static int read(InputStream in, byte[] block, Path file) throws IOException {
    try {
      return in.read(block);
    } catch (IOException e) {
      throw Io.naming(file.toString(), e);
    }
  }

  private static TarArchiveEntry entry(Path path, String name, BasicFileAttributes attributes)
      throws IOException {
    TarArchiveEntry entry;
    if (attributes.isSymbolicLink()) {
      entry = new TarArchiveEntry(name, TarConstants.LF_SYMLINK);
      entry.setLinkName(slashed(Files.readSymbolicLink(path)));
    } else if (attributes.isDirectory()) {
      entry = new TarArchiveEntry(name + "/");
    } else {
      entry = new TarArchiveEntry(name);
      entry.setSize(attributes.size());
    }
    // Whole seconds, or every entry would need a PAX header.
    entry.setModTime(
        FileTime.from(attributes.lastModifiedTime().to(TimeUnit.SECONDS), TimeUnit.SECONDS));
    Set<String> views = path.getFileSystem().supportedFileAttributeViews();
    if (views.contains("posix")) {
      PosixFileAttributes posix =
          Files.readAttributes(path, PosixFileAttributes.class, NOFOLLOW_LINKS);
      entry.setMode(Modes.of(posix.permissions()));
      entry.setNames(posix.owner().getName(), posix.group().getName());
    }
    if (views.contains("unix")) {
      entry.setUserId(id(path, "unix:uid"));
      entry.setGroupId(id(path, "unix:gid"));
    }
    return entry;
  }

  private static long id(Path path, String attribute) throws IOException {
    return Integer.toUnsignedLong((Integer) Files.getAttribute(path, attribute, NOFOLLOW_LINKS));
  }

  private static String slashed(Path path) throws IOException {
    if (!FileNames.isText(path)) {
      StringJoiner spelled = new StringJoiner("/");
      path.forEach(name -> spelled.add(FileNames.spelled(name)));
      throw new IOException(
          "the name "
              + quote(spelled.toString())
              + " is not valid in this system's encoding; rename the file");
    }
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  private static OutputStream compressing(OutputStream out, Compression compression)
      throws IOException {
    OutputStream buffered = new BufferedOutputStream(out, Io.BUFFER_SIZE);
    return switch (compression) {
      case NONE -> buffered;
      case GZIP ->
          new BufferedOutputStream(new GZIPOutputStream(out, Io.BUFFER_SIZE), Io.BUFFER_SIZE);
      case BZIP2 -> new BZip2CompressorOutputStream(buffered);
      case XZ -> XzStreams.compressing(buffered);
    };
  }
}
