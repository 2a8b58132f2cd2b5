package org.cookbook4j.debugging.frozen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.cookbook4j.common.PendingFile;

/** A file of records that threads and processes may change at the same time. */
public final class RecordsFile {
  /** File locks belong to the process, so its threads must take turns before they ask for one. */
  private static final Object TURN = new Object();

  private RecordsFile() {}

  /** Returns each call's result; there are none if the file does not exist. */
  public static Records read(Path file) throws IOException {
    try {
      return RecordsFormat.read(Files.readString(file), file);
    } catch (NoSuchFileException absent) {
      return new Records(Version.TWO);
    } catch (CharacterCodingException e) {
      throw RecordsFormat.damaged(file, 1, "it is not UTF-8");
    }
  }

  /** Reads the file, lets {@code change} alter its records, and replaces it, all under one lock. */
  public static void edit(Path file, Consumer<Records> change) throws IOException {
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    synchronized (TURN) {
      try (FileChannel lock =
          FileChannel.open(lockFor(folder), CREATE, WRITE, LinkOption.NOFOLLOW_LINKS)) {
        lock.lock();
        Records records = read(file);
        change.accept(records);
        try (PendingFile pending = PendingFile.replacing(file)) {
          pending.stream().write(RecordsFormat.write(records).getBytes(UTF_8));
          pending.commit();
        }
      }
    }
  }

  /** A lock file must never be deleted, so it stays out of the user's source tree. */
  private static Path lockFor(Path folder) throws IOException {
    int key = Objects.hash(System.getProperty("user.name"), folder.toRealPath().toString());
    return Path.of(
        System.getProperty("java.io.tmpdir"),
        "cookbook-frozen-" + Integer.toHexString(key) + ".lock");
  }
}
