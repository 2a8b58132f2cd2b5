package org.cookbook4j.files;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cookbook4j.files.io.ExitCleanup;
import org.cookbook4j.files.io.FileNames;
import org.cookbook4j.files.tree.TreeWalk;

/**
 * Keeps numbered versions beside a file: {@code name.000}, {@code name.001}, and on past {@code
 * name.999} to {@code name.1000}.
 *
 * <pre>{@code
 * jshell> Path file = Files.createTempDirectory("notes").resolve("todo.txt")
 * jshell> Path backup = Backups.rename(Files.writeString(file, "milk"))
 * jshell> backup.getFileName()
 * todo.txt.000
 * jshell> Files.delete(backup); Files.delete(file.getParent())
 * }</pre>
 *
 * <p>A new backup is numbered one above the highest, so the number of a deleted backup in between
 * is not used again. Threads and processes that make a backup at the same time each get a number of
 * their own, and no backup is overwritten. Each call lists the folder once.
 */
public final class Backups {
  private Backups() {}

  /** Copies a file, with its permissions and time, to a new backup, and returns that. */
  public static Path copy(Path file) throws IOException {
    String unique = Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), 36);
    Path copy = regular(file).resolveSibling(".cookbook-" + unique + ".tmp");
    try (ExitCleanup cleanup = new ExitCleanup()) {
      Files.copy(file, cleanup.add(copy), COPY_ATTRIBUTES);
      return cleanup.whole(() -> moveToNextNumber(copy, file));
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  /** Renames a file to a new backup, and returns that. A link is renamed, not its target. */
  public static Path rename(Path file) throws IOException {
    return moveToNextNumber(regular(file), file);
  }

  /** Returns the backups of a file, oldest first. The file itself need not exist. */
  public static List<Path> list(Path file) throws IOException {
    return List.copyOf(byNumber(file).values());
  }

  private static Path moveToNextNumber(Path source, Path file) throws IOException {
    NavigableMap<BigInteger, Path> existing = byNumber(file);
    BigInteger number =
        existing.isEmpty() ? BigInteger.ZERO : existing.lastKey().add(BigInteger.ONE);
    while (!claim(numbered(file, number))) {
      number = number.add(BigInteger.ONE);
    }
    Path backup = numbered(file, number);
    try {
      return Files.move(source, backup, ATOMIC_MOVE, REPLACE_EXISTING);
    } catch (IOException e) {
      Files.deleteIfExists(backup);
      throw e;
    }
  }

  /** Creating a file is atomic, where a rename that must not overwrite is not. */
  private static boolean claim(Path backup) throws IOException {
    try {
      Files.createFile(backup);
      return true;
    } catch (FileAlreadyExistsException taken) {
      return false;
    }
  }

  private static Path numbered(Path file, BigInteger number) {
    return FileNames.withEnding(file, "", String.format(Locale.ROOT, ".%03d", number));
  }

  private static NavigableMap<BigInteger, Path> byNumber(Path file) throws IOException {
    Path folder = requireNonNull(file, "file").toAbsolutePath().resolveSibling(".");
    Pattern backupName =
        Pattern.compile(Pattern.quote(file.getFileName() + ".") + "([0-9]{3}|[1-9][0-9]{3,})");
    NavigableMap<BigInteger, Path> backups = new TreeMap<>();
    for (Path sibling : TreeWalk.sortedChildren(folder)) {
      Matcher name = backupName.matcher(String.valueOf(sibling.getFileName()));
      if (name.matches()) {
        BigInteger number = new BigInteger(name.group(1));
        Path backup = numbered(file, number);
        // Two names that are not valid text can look alike.
        if (Objects.equals(backup.getFileName(), sibling.getFileName())) {
          backups.put(number, backup);
        }
      }
    }
    return backups;
  }

  private static Path regular(Path file) throws IOException {
    if (!Files.readAttributes(requireNonNull(file, "file"), BasicFileAttributes.class)
        .isRegularFile()) {
      throw new FileSystemException(file.toString(), null, "is not a regular file");
    }
    return file;
  }
}
