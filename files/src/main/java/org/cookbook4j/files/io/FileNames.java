package org.cookbook4j.files.io;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * Works on file names that are not valid in the system's encoding. Such a name loses bytes when it
 * becomes a string, so two files can seem to have one name.
 */
public final class FileNames {
  private FileNames() {}

  /** Tells whether a path survives being turned into a string. */
  public static boolean isText(Path path) {
    String text = path.toString();
    if (text.indexOf('\uFFFD') < 0 && text.indexOf('?') < 0) {
      return true;
    }
    try {
      for (Path name : path) {
        if (!name.equals(path.getFileSystem().getPath(name.toString()))) {
          return false;
        }
      }
      return true;
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /** Returns a file's sibling whose name has another ending, and keeps the bytes before that. */
  public static Path withEnding(Path file, String oldEnding, String newEnding) {
    Path name = requireNonNull(file.getFileName());
    if (isText(name)) {
      String text = name.toString();
      return file.resolveSibling(text.substring(0, text.length() - oldEnding.length()) + newEnding);
    }
    // A file URI spells out every byte.
    String spelled = spelled(name);
    int dropped = spelled(name.resolveSibling("x" + oldEnding)).length() - 1;
    String added = spelled(name.resolveSibling("x" + newEnding)).substring(1);
    URI renamed = URI.create("file:///" + spelled.substring(0, spelled.length() - dropped) + added);
    return file.resolveSibling(requireNonNull(Path.of(renamed).getFileName()));
  }

  /** Returns a name with percent escapes for its odd bytes. */
  public static String spelled(Path name) {
    String path = name.toUri().getRawPath().replaceFirst("/$", "");
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
