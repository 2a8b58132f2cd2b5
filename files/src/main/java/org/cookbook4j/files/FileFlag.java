package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cookbook4j.files.io.Modes;

/**
 * A yes-or-no attribute of a file, on DOS and POSIX file systems alike.
 *
 * <pre>{@code
 * jshell> Path file = Files.createTempFile("report", ".txt")
 * jshell> FileFlag.READ_ONLY.set(file)
 * jshell> FileFlag.READ_ONLY.isSet(file)
 * true
 * jshell> FileFlag.READ_ONLY.clear(file); Files.delete(file)
 * }</pre>
 *
 * <p>Links are followed. Using a flag that the file system lacks throws {@link
 * UnsupportedOperationException}; it is never ignored.
 */
public enum FileFlag {
  /**
   * The file cannot be written. On POSIX, setting the flag takes write permission from everyone,
   * and clearing it gives that permission to the owner.
   */
  READ_ONLY("dos:readonly"),
  /**
   * The file is hidden. Only DOS file systems have this flag; on POSIX a leading dot hides a file.
   */
  HIDDEN("dos:hidden"),
  /** The file has changed since its last backup. Only DOS file systems have this flag. */
  ARCHIVE("dos:archive"),
  /** The file belongs to the operating system. Only DOS file systems have this flag. */
  SYSTEM("dos:system"),
  /**
   * The file can be run. Only POSIX file systems have this flag. Setting it lets the owner, and all
   * who may read the file, run it.
   */
  EXECUTABLE("");

  private static final int READ_BITS = 0b100_100_100;
  private static final int WRITE_BITS = 0b010_010_010;
  private static final int EXECUTE_BITS = 0b001_001_001;
  private static final int OWNER_BITS = 0b111_000_000;

  private final String dosAttribute;

  FileFlag(String dosAttribute) {
    this.dosAttribute = dosAttribute;
  }

  /** Tells whether the file system of {@code path} has this flag. */
  public boolean isSupported(Path path) {
    // Linux also offers a DOS view, but only stores its flags and does not obey them.
    return hasView(path, "posix")
        ? this == READ_ONLY || this == EXECUTABLE
        : hasView(path, "dos") && this != EXECUTABLE;
  }

  /** Tells whether the flag is set. */
  public boolean isSet(Path path) throws IOException {
    checkSupported(path);
    if (!hasView(path, "posix")) {
      return (Boolean) Files.getAttribute(path, dosAttribute);
    }
    int mode = Modes.of(Files.getPosixFilePermissions(path));
    return this == READ_ONLY ? (mode & WRITE_BITS) == 0 : (mode & EXECUTE_BITS & OWNER_BITS) != 0;
  }

  /** Sets the flag. */
  public void set(Path path) throws IOException {
    change(path, true);
  }

  /** Clears the flag. */
  public void clear(Path path) throws IOException {
    change(path, false);
  }

  private void change(Path path, boolean on) throws IOException {
    checkSupported(path);
    if (!hasView(path, "posix")) {
      Files.setAttribute(path, dosAttribute, on);
      return;
    }
    int mode = Modes.of(Files.getPosixFilePermissions(path));
    if (this == READ_ONLY) {
      Modes.apply(path, on ? mode & ~WRITE_BITS : mode | (WRITE_BITS & OWNER_BITS));
    } else {
      Modes.apply(
          path,
          on ? mode | (mode & READ_BITS) >> 2 | (EXECUTE_BITS & OWNER_BITS) : mode & ~EXECUTE_BITS);
    }
  }

  private void checkSupported(Path path) {
    if (!isSupported(path)) {
      throw new UnsupportedOperationException(path + ": its file system has no " + this + " flag");
    }
  }

  private static boolean hasView(Path path, String view) {
    return requireNonNull(path, "path")
        .getFileSystem()
        .supportedFileAttributeViews()
        .contains(view);
  }
}
