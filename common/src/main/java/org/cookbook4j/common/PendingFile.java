package org.cookbook4j.common;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.DosFileAttributeView;
import java.nio.file.attribute.DosFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * New content for a file, held in a temporary sibling until {@link #commit} renames it into place.
 * Closing it without a commit leaves the file as it was and nothing else behind.
 */
public final class PendingFile implements Closeable {
  private static final int MOST_LINKS = 40;

  private final Path target;
  private final Path temporary;
  private final @Nullable PosixFileAttributes old;
  private final FileChannel channel;
  private final OutputStream stream;

  private PendingFile(Path target) throws IOException {
    this.target = target;
    String unique = Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), 36);
    temporary = target.resolveSibling(".cookbook-" + unique + ".tmp");
    old = posixAttributes(target);
    // A new file follows the umask. New content for an old one is private until it is complete.
    Set<OpenOption> options = Set.of(CREATE_NEW, WRITE);
    channel =
        old == null
            ? FileChannel.open(temporary, options)
            : FileChannel.open(
                temporary,
                options,
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    stream =
        new BufferedOutputStream(
            FileFailures.naming(target.toString(), Channels.newOutputStream(channel)), 64 * 1024) {
          @Override
          public void close() throws IOException {
            flush(); // The channel must stay open until it is synced.
          }
        };
  }

  /** Starts to replace {@code file}, or the file that it links to. */
  public static PendingFile replacing(Path file) throws IOException {
    Path target = followLinks(file.toAbsolutePath());
    Path folder = target.getParent();
    if (folder == null || (Files.exists(target) && !Files.isRegularFile(target))) {
      throw new FileSystemException(file.toString(), null, "is not a regular file");
    }
    if (!Files.isDirectory(folder)) {
      throw new NoSuchFileException(file.toString(), null, "its folder does not exist");
    }
    if (!Files.isWritable(folder) || (Files.exists(target) && !Files.isWritable(target))) {
      throw new AccessDeniedException(file.toString(), null, "it or its folder is read-only");
    }
    PendingFile pending = new PendingFile(target);
    pending.copyAccessList();
    return pending;
  }

  /** Returns the buffered stream for the new content; closing it only flushes it. */
  public OutputStream stream() {
    return stream;
  }

  /** Returns the file that holds the new content so far. */
  public Path temporary() {
    return temporary;
  }

  /** Syncs the new content and renames it into place. */
  public void commit() throws IOException {
    stream.flush();
    if (old != null) {
      copyAccess(old);
    } else {
      copyDosFlags();
    }
    try (channel) {
      channel.force(true);
    } catch (IOException e) {
      throw FileFailures.ofWrite(target.toString(), e);
    }
    Files.move(temporary, target, ATOMIC_MOVE, REPLACE_EXISTING);
    try (FileChannel folder = FileChannel.open(requireNonNull(target.getParent()))) {
      folder.force(true);
    } catch (IOException ignored) {
      // Not every system can sync a folder, and the file is whole either way.
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private void copyAccess(PosixFileAttributes from) throws IOException {
    PosixFileAttributeView view =
        Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
    try {
      view.setGroup(from.group());
      view.setOwner(from.owner());
    } catch (FileSystemException ignored) {
      // Only a privileged process may give a file away.
    }
    view.setPermissions(from.permissions());
  }

  /** On Windows a new file has its folder's access list, which may let more people read it. */
  private void copyAccessList() {
    AclFileAttributeView from = Files.getFileAttributeView(target, AclFileAttributeView.class);
    if (from == null || !Files.exists(target)) {
      return;
    }
    AclFileAttributeView to = Files.getFileAttributeView(temporary, AclFileAttributeView.class);
    try {
      List<AclEntry> entries = from.getAcl();
      // An inherited list is left alone, so that it goes on following the folder's. The JDK reads
      // the lack of a list as an empty one, which would shut everyone out.
      if (!entries.isEmpty() && !entries.equals(to.getAcl())) {
        to.setAcl(entries);
      }
    } catch (IOException ignored) {
      // A network share may let a user write files, but not read or change their access lists.
    }
  }

  private void copyDosFlags() throws IOException {
    DosFileAttributeView to = Files.getFileAttributeView(temporary, DosFileAttributeView.class);
    if (to != null && Files.exists(target)) {
      DosFileAttributes from = Files.readAttributes(target, DosFileAttributes.class);
      to.setHidden(from.isHidden());
      to.setSystem(from.isSystem());
    }
  }

  private static @Nullable PosixFileAttributes posixAttributes(Path file) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    return view != null && Files.exists(file) ? view.readAttributes() : null;
  }

  /** Unlike {@code toRealPath}, this also follows a link to a file that is yet to be made. */
  private static Path followLinks(Path file) throws IOException {
    Path target = file;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(file.toString(), null, "its links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }
}
