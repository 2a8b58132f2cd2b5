package org.cookbook4j.files.archive;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.cookbook4j.common.Messages.quote;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.cookbook4j.common.Allowance;
import org.cookbook4j.common.FileFailures;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.files.ArchiveEntry;
import org.cookbook4j.files.io.ExitCleanup;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.io.Modes;
import org.cookbook4j.files.io.Sizes;
import org.cookbook4j.files.tree.TreeWalk;

/**
 * Writes an archive's entries to a staging folder, and moves them to the target when all are sound.
 * Symbolic links are made last, so no entry is ever written through one.
 */
final class Extraction implements Closeable {
  /** The mode of an entry that has none, which then follows the umask. */
  static final int NO_MODE = 0;

  /** What is kept for each folder and link until the end, beside its name. */
  private static final int REMEMBERED_BYTES = 250;

  /** In any folder, and before Windows 11 with any extension, these names open a device. */
  private static final Pattern WINDOWS_DEVICE =
      Pattern.compile("(?i)(CON|CONIN\\$|CONOUT\\$|PRN|AUX|NUL|(COM|LPT)[1-9¹²³]) *(\\..*)?");

  private final ExtractRules rules;
  private final Path target;
  private final Path staging;
  private final ExitCleanup cleanup;
  private final Deque<Path> madeFolders = new ArrayDeque<>();
  private final boolean ignoresCase;
  private final Map<Path, String> links = new LinkedHashMap<>();
  private final Map<Path, Folder> folders = new TreeMap<>(Comparator.reverseOrder());
  private final byte[] block = new byte[Io.BUFFER_SIZE];
  private final Allowance heap = MemoryUse.OBJECTS.allowance();
  private long entries;
  private long bytes;

  private record Folder(int mode, Instant modified) {}

  Extraction(Path target, ExtractRules rules) throws IOException {
    this.rules = rules;
    requireNonNull(target, "target");
    cleanup = new ExitCleanup();
    try {
      this.target = cleanup.whole(() -> makeTarget(target));
      staging =
          cleanup.whole(
              () -> cleanup.addTree(Files.createTempDirectory(this.target, ".cookbook-")));
    } catch (IOException | RuntimeException e) {
      removeMadeFolders();
      throw e;
    }
    ignoresCase =
        Files.exists(
            staging.resolveSibling(String.valueOf(staging.getFileName()).toUpperCase(Locale.ROOT)));
  }

  /** Makes the missing folders one by one, to know which of them are its own. */
  private Path makeTarget(Path folder) throws IOException {
    Deque<Path> missing = new ArrayDeque<>();
    for (Path above = folder.toAbsolutePath();
        above != null && !Files.exists(above);
        above = above.getParent()) {
      missing.push(above);
    }
    for (Path each : missing) {
      try {
        madeFolders.push(cleanup.add(Files.createDirectory(each)));
      } catch (FileAlreadyExistsException madeMeanwhile) {
        Io.folder(each);
      }
    }
    return Io.folder(folder).toRealPath();
  }

  private void removeMadeFolders() throws IOException {
    try (cleanup) {
      for (Path folder : madeFolders) {
        if (Files.isDirectory(folder, NOFOLLOW_LINKS)) {
          Files.delete(folder);
        }
      }
    } catch (DirectoryNotEmptyException inUse) {
      // Someone else has put a file there, so the folder is theirs too.
    }
  }

  /** Stages one entry. A later entry replaces an earlier one of the same name, as in tar. */
  void add(ArchiveEntry entry, int mode, String linkTarget, InputStream content)
      throws IOException {
    if (++entries > rules.maxEntries()) {
      throw new IOException(
          "has more than the limit of "
              + rules.maxEntries()
              + " entries (see ExtractOptions.withMaxEntries)");
    }
    Path path = stagedPath(entry.name());
    if (entry.kind() != ArchiveEntry.Kind.FILE) {
      heap.spend(REMEMBERED_BYTES + 2L * (path.toString().length() + linkTarget.length()));
    }
    if (entry.kind() == ArchiveEntry.Kind.FOLDER) {
      createFolders(path, entry);
      folders.put(staging.relativize(path), new Folder(mode, entry.modified()));
      return;
    }
    if (Files.isDirectory(path)) {
      throw refusal(entry.name(), "has the name of a folder");
    }
    createFolders(requireNonNull(path.getParent()), entry);
    switch (entry.kind()) {
      case FILE -> {
        forget(path);
        copy(content, path);
        restore(path, mode, entry.modified());
      }
      case SYMBOLIC_LINK -> {
        forget(path);
        links.put(path, linkTarget);
      }
      case HARD_LINK -> addHardLink(entry, path, stagedPath(linkTarget));
      default -> throw refusal(entry.name(), "is a device or a pipe");
    }
  }

  /** Moves everything into place, and returns the number of entries. */
  long commit() throws IOException {
    return cleanup.whole(this::moveIntoPlace);
  }

  private long moveIntoPlace() throws IOException {
    for (Map.Entry<Path, String> link : links.entrySet()) {
      if (Files.exists(link.getKey(), NOFOLLOW_LINKS)) {
        throw refusal(
            staging.relativize(link.getKey()).toString(), "is a link with entries inside");
      }
      makeSymbolicLink(link.getKey(), link.getValue());
    }
    for (Path link : links.keySet()) {
      checkStaysInside(link);
    }
    folders.keySet().removeIf(folder -> Files.exists(target.resolve(folder)));
    FolderMerge merge = new FolderMerge(staging, target);
    merge.move(rules.overwrites());
    madeFolders.clear();
    // Last and deepest first: a folder may be read-only, and filling it changes its time.
    for (Map.Entry<Path, Folder> folder : folders.entrySet()) {
      restore(
          target.resolve(folder.getKey()), folder.getValue().mode(), folder.getValue().modified());
    }
    return entries;
  }

  @Override
  public void close() throws IOException {
    try {
      FolderMerge.delete(staging);
    } finally {
      removeMadeFolders();
    }
  }

  private void makeSymbolicLink(Path link, String destination) throws IOException {
    String name = staging.relativize(link).toString();
    String cause = "the file system has none";
    try {
      // Some systems report success, and make no link.
      if (Files.isSymbolicLink(Files.createSymbolicLink(link, pathOf(name, destination)))) {
        return;
      }
    } catch (UnsupportedOperationException noLinks) {
      // The cause stands as it is.
    } catch (FileSystemException e) {
      cause = requireNonNullElse(e.getReason(), "permission denied").strip();
    }
    String hint =
        hasWindowsNames() ? " (Windows needs Developer Mode or an administrator for links)" : "";
    throw refusal(name, "is a symbolic link, which cannot be made here: " + cause + hint);
  }

  private boolean hasWindowsNames() {
    return staging.getFileSystem().getSeparator().equals("\\");
  }

  private void addHardLink(ArchiveEntry entry, Path path, Path existing) throws IOException {
    if (existing.equals(path)) {
      return;
    }
    forget(path);
    if (links.containsKey(existing)) {
      links.put(path, links.get(existing));
    } else if (Files.isRegularFile(existing)) {
      cleanup.whole(() -> Files.createLink(path, existing));
    } else {
      throw refusal(entry.name(), "links to a file that is not in the archive");
    }
  }

  private void forget(Path path) throws IOException {
    links.remove(path);
    if (ignoresCase
        && Files.exists(path, NOFOLLOW_LINKS)
        && TreeWalk.sortedChildren(requireNonNull(path.getParent())).stream()
            .noneMatch(other -> other.toString().equals(path.toString()))) {
      throw refusal(
          staging.relativize(path).toString(),
          "differs from another name only in a way that this file system ignores");
    }
    Files.deleteIfExists(path);
  }

  private Path stagedPath(String name) throws IOException {
    Path path = pathOf(name, name);
    if (path.getRoot() != null || path.normalize().startsWith("..")) {
      throw refusal(name, "leads outside the target folder");
    }
    if (hasWindowsNames()) {
      for (Path part : path) {
        if (WINDOWS_DEVICE.matcher(part.toString()).matches()) {
          throw refusal(name, "is no valid file name here: Windows keeps it for a device");
        }
      }
    }
    return staging.resolve(path.normalize());
  }

  private Path pathOf(String entryName, String text) throws IOException {
    try {
      return staging.getFileSystem().getPath(text);
    } catch (InvalidPathException e) {
      String fault = text.equals(entryName) ? " is no" : " links to no";
      throw new IOException(
          "entry " + quote(entryName) + fault + " valid file name here: " + e.getReason(), e);
    }
  }

  /** A link may climb only out of real folders, since {@code ..} after a link can be anywhere. */
  private void checkStaysInside(Path link) throws IOException {
    Path destination = Files.readSymbolicLink(link);
    Path current = requireNonNull(link.getParent());
    boolean inside = destination.getRoot() == null;
    boolean passedLink = false;
    for (Iterator<Path> parts = destination.iterator(); inside && parts.hasNext(); ) {
      Path part = parts.next();
      boolean climbsBlindly = passedLink && part.toString().equals("..");
      current = current.resolve(part).normalize();
      inside = !climbsBlindly && current.startsWith(staging) && !leavesByOldLink(current);
      passedLink |= Files.isSymbolicLink(current) || Files.isSymbolicLink(finalPath(current));
    }
    if (!inside) {
      throw refusal(
          staging.relativize(link).toString(), "is a link that leads outside the target folder");
    }
  }

  /** Tells whether the target already has a link here that leads outside, and will keep it. */
  private boolean leavesByOldLink(Path staged) throws IOException {
    Path old = finalPath(staged);
    return !Files.exists(staged, NOFOLLOW_LINKS)
        && Files.isSymbolicLink(old)
        && !(Files.exists(old) && old.toRealPath().startsWith(target));
  }

  private Path finalPath(Path staged) {
    return target.resolve(staging.relativize(staged));
  }

  private void copy(InputStream content, Path path) throws IOException {
    OutputStream staged = cleanup.create(path);
    try (OutputStream out = FileFailures.naming(finalPath(path).toString(), staged)) {
      for (int count = content.read(block); count >= 0; count = content.read(block)) {
        bytes += count;
        if (bytes > rules.maxBytes()) {
          throw new IOException(
              "holds more than the limit of "
                  + Sizes.ofLimit(rules.maxBytes())
                  + " (see ExtractOptions.withMaxBytes)");
        }
        out.write(block, 0, count);
      }
    }
  }

  private void createFolders(Path folder, ArchiveEntry entry) throws IOException {
    for (Path above = folder;
        !Files.isDirectory(above);
        above = requireNonNull(above.getParent())) {
      if (Files.exists(above)) {
        throw refusal(entry.name(), "needs a folder where the archive has a file");
      }
    }
    if (!Files.isDirectory(folder)) {
      cleanup.whole(() -> Files.createDirectories(folder));
    }
  }

  private static void restore(Path path, int mode, Instant modified) throws IOException {
    Files.setLastModifiedTime(path, FileTime.from(modified));
    if (mode != NO_MODE) {
      Modes.apply(path, mode);
    }
  }

  private static IOException refusal(String name, String reason) {
    return new IOException("entry " + quote(name) + " " + reason);
  }
}
