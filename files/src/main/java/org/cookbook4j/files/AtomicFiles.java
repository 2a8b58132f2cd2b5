package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.cookbook4j.files.charset.Encodings;
import org.cookbook4j.files.io.Replacement;

/**
 * Writes a file so that, after any failure, kill or power cut, it is wholly old or wholly new.
 *
 * <pre>{@code
 * jshell> Path file = Files.writeString(Files.createTempFile("settings", ".ini"), "old")
 * jshell> AtomicFiles.write(file, out -> { out.write('n'); throw new IOException("disk full"); })
 * throws IOException: disk full
 * jshell> Files.readString(file)
 * "old"
 * jshell> Files.delete(file)
 * }</pre>
 *
 * <p>The content goes to a temporary file in the same folder, which is synced and then renamed. An
 * existing file keeps its POSIX permissions and, where the process may set them, its owner and
 * group; a new one follows the umask. On Windows it keeps its access list, where the process may
 * set that, and its hidden and system flags, and it cannot be replaced while a program has it open.
 * A symbolic link is written through, and a read-only file is refused. Other hard links keep the
 * old content, and POSIX access lists and extended attributes are not copied. Only SIGKILL or a
 * crash can leave the temporary file, {@code .cookbook-*.tmp}, behind.
 */
public final class AtomicFiles {
  private AtomicFiles() {}

  /**
   * Produces a file's content.
   *
   * @param <T> the stream or writer
   */
  @FunctionalInterface
  public interface Content<T> {
    /** Writes all of the content; there is no need to flush or close. */
    void writeTo(T out) throws IOException;
  }

  /** Writes bytes. */
  public static void write(Path file, byte[] bytes) throws IOException {
    requireNonNull(bytes, "bytes");
    write(file, out -> out.write(bytes));
  }

  /** Writes what {@code content} produces, unless it throws. */
  public static void write(Path file, Content<OutputStream> content) throws IOException {
    requireNonNull(content, "content");
    Replacement.of(
        requireNonNull(file, "file"),
        pending -> {
          content.writeTo(pending.stream());
          return file;
        });
  }

  /** Writes text as UTF-8. */
  public static void writeString(Path file, CharSequence text) throws IOException {
    writeString(file, text, UTF_8);
  }

  /** Writes text; a character that the charset lacks is an error. */
  public static void writeString(Path file, CharSequence text, Charset charset) throws IOException {
    requireNonNull(text, "text");
    writeText(file, charset, out -> out.append(text));
  }

  /**
   * Writes the text that {@code content} produces; a character that the charset lacks is an error.
   */
  public static void writeText(Path file, Charset charset, Content<Writer> content)
      throws IOException {
    requireNonNull(charset, "charset");
    requireNonNull(content, "content");
    write(file, out -> Encodings.encode(out, file.toString(), charset, content::writeTo));
  }
}
