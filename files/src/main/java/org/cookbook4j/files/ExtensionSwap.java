package org.cookbook4j.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Messages.quote;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.cookbook4j.files.io.ExitCleanup;
import org.cookbook4j.files.io.FileNames;

/**
 * A plan to change one file extension to another throughout a tree.
 *
 * <pre>{@code
 * jshell> Path root = Files.createTempDirectory("photos")
 * jshell> Path photo = Files.createFile(root.resolve("cat.jpeg"))
 * jshell> ExtensionSwap.plan(root, "jpeg", "jpg").renames().get(0).to().getFileName()
 * cat.jpg
 * jshell> Files.delete(photo); Files.delete(root)
 * }</pre>
 *
 * <p>Extensions match case-sensitively, with or without their dot, and may have several parts, as
 * {@code tar.gz} does. Folders, and a file called just {@code .jpeg}, keep their names. Links are
 * renamed, not followed.
 */
public final class ExtensionSwap {
  private final List<Rename> renames;

  /**
   * One step of a plan.
   *
   * @param from the file now
   * @param to its new path
   */
  public record Rename(Path from, Path to) {}

  private ExtensionSwap(List<Rename> renames) {
    this.renames = renames;
  }

  /** Finds the files to rename and changes nothing. An unreadable folder is an error. */
  public static ExtensionSwap plan(Path root, String from, String to) throws IOException {
    String oldSuffix = suffix(from, "from");
    String newSuffix = suffix(to, "to");
    List<Rename> renames = new ArrayList<>();
    try (Stream<Path> files = FileWalker.standard().strict().walk(root)) {
      files.forEach(
          file -> {
            String name = String.valueOf(file.getFileName());
            int stem = name.length() - oldSuffix.length();
            if (stem > 0 && name.endsWith(oldSuffix) && !oldSuffix.equals(newSuffix)) {
              renames.add(new Rename(file, FileNames.withEnding(file, oldSuffix, newSuffix)));
            }
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return new ExtensionSwap(List.copyOf(renames));
  }

  /** Returns every step, in the order of {@link FileWalker}. */
  public List<Rename> renames() {
    return renames;
  }

  /** Returns the steps whose new name is taken now. */
  public List<Rename> collisions() throws IOException {
    List<Rename> collisions = new ArrayList<>();
    for (Rename rename : renames) {
      if (Files.exists(rename.to, NOFOLLOW_LINKS) && !changesOnlyCase(rename)) {
        collisions.add(rename);
      }
    }
    return List.copyOf(collisions);
  }

  /**
   * Renames all the files or none: if a step fails, the earlier ones are undone. A JVM that is told
   * to exit meanwhile waits until they are done.
   *
   * @throws FileAlreadyExistsException before anything moves, if there are collisions
   */
  public void apply() throws IOException {
    List<Rename> collisions = collisions();
    if (!collisions.isEmpty()) {
      String others = collisions.size() > 1 ? ", as do " + (collisions.size() - 1) + " more" : "";
      throw new FileAlreadyExistsException(
          collisions.get(0).to.toString(),
          null,
          "already exists" + others + "; nothing was renamed");
    }
    try (ExitCleanup exit = new ExitCleanup()) {
      exit.whole(this::renameAll);
    }
  }

  private int renameAll() throws IOException {
    Deque<Rename> undo = new ArrayDeque<>();
    try {
      for (Rename rename : renames) {
        move(rename);
        undo.push(new Rename(rename.to, rename.from));
      }
    } catch (IOException failure) {
      for (Rename rename : undo) {
        try {
          move(rename);
        } catch (IOException e) {
          failure.addSuppressed(e);
        }
      }
      throw failure;
    }
    return renames.size();
  }

  private static void move(Rename rename) throws IOException {
    if (changesOnlyCase(rename)) {
      Files.move(
          rename.from, rename.to, ATOMIC_MOVE); // A plain move sees one file and does nothing.
    } else {
      Files.move(rename.from, rename.to);
    }
  }

  /** Tells whether both names are one entry of a file system that ignores case. */
  private static boolean changesOnlyCase(Rename rename) throws IOException {
    return Files.exists(rename.to, NOFOLLOW_LINKS)
        && rename
            .to
            .toRealPath(NOFOLLOW_LINKS)
            .toString()
            .equals(rename.from.toRealPath(NOFOLLOW_LINKS).toString());
  }

  private static String suffix(String extension, String name) {
    String suffix = requireNonNull(extension, name).startsWith(".") ? extension : "." + extension;
    if (suffix.length() == 1 || suffix.chars().anyMatch(c -> "/\\*?\0".indexOf(c) >= 0)) {
      throw new IllegalArgumentException(
          name + " must be an extension such as \"txt\": " + quote(extension));
    }
    return suffix;
  }
}
