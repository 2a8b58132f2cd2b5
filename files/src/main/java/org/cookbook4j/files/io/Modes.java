package org.cookbook4j.files.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.EnumSet;
import java.util.Set;

/** Converts between Unix mode bits and POSIX permissions. */
public final class Modes {
  private static final int OWNER_READ_BIT = 0b100_000_000;

  private Modes() {}

  /** Returns the nine permission bits. */
  public static int of(Set<PosixFilePermission> permissions) {
    int mode = 0;
    int bit = OWNER_READ_BIT;
    for (PosixFilePermission permission : PosixFilePermission.values()) {
      mode |= permissions.contains(permission) ? bit : 0;
      bit >>= 1;
    }
    return mode;
  }

  /** Sets the nine permission bits, where the file system has them; set-user-ID is dropped. */
  public static void apply(Path path, int mode) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    if (view != null) {
      Set<PosixFilePermission> permissions = EnumSet.allOf(PosixFilePermission.class);
      permissions.removeIf(permission -> (mode & of(Set.of(permission))) == 0);
      view.setPermissions(permissions);
    }
  }
}
