package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.cookbook4j.files.charset.DetectingReader;
import org.cookbook4j.files.charset.Encodings;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.rewrite.Rewrite;
import org.jspecify.annotations.Nullable;

/**
 * Replaces text in a file, atomically and without loading it.
 *
 * <pre>{@code
 * jshell> Path file = Files.writeString(Files.createTempFile("menu", ".txt"), "tea, more tea")
 * jshell> FileReplacer.of("tea", "coffee").apply(file)
 * 2
 * jshell> Files.readString(file)
 * "coffee, more coffee"
 * jshell> Files.delete(file)
 * }</pre>
 *
 * <p>The file keeps its encoding, byte-order mark, line ends and permissions, and is not written at
 * all when nothing changes. A replacement that its charset cannot hold is an error. Instances are
 * immutable, and thread-safe if the function given to {@link #ofLines} is.
 */
public final class FileReplacer {
  private final Rewrite rewrite;
  private final @Nullable Charset charset;

  private FileReplacer(Rewrite rewrite, @Nullable Charset charset) {
    this.rewrite = rewrite;
    this.charset = charset;
  }

  /** Replaces a literal text, which may span lines, in constant memory. */
  public static FileReplacer of(String target, String replacement) {
    if (requireNonNull(target, "target").isEmpty()) {
      throw new IllegalArgumentException("target must not be empty");
    }
    return new FileReplacer(
        Rewrite.literal(target, requireNonNull(replacement, "replacement")), null);
  }

  /**
   * Replaces matches within each line, as {@code Matcher.replaceAll} does, in memory for one line.
   * The pattern does not see line ends. A replacement that names a missing group gives an {@link
   * IllegalArgumentException} at the first match.
   */
  public static FileReplacer of(Pattern pattern, String replacement) {
    requireNonNull(pattern, "pattern");
    return new FileReplacer(
        Rewrite.matches(pattern, requireNonNull(replacement, "replacement")), null);
  }

  /**
   * Passes each line, without its end, through {@code edit}; a changed line counts as one
   * replacement. The function may see a line twice, so it must have no side effects.
   */
  public static FileReplacer ofLines(UnaryOperator<String> edit) {
    return new FileReplacer(Rewrite.lines(requireNonNull(edit, "edit")), null);
  }

  /** Returns a copy that uses {@code charset} instead of detecting one. */
  public FileReplacer withCharset(Charset charset) {
    return new FileReplacer(rewrite, requireNonNull(charset, "charset"));
  }

  /** Returns the number of replacements that {@link #apply(Path)} would make. */
  public long count(Path file) throws IOException {
    return survey(file, file.toString()).replacements;
  }

  /** Rewrites the file and returns the number of matches that were replaced by something else. */
  public long apply(Path file) throws IOException {
    Survey survey = survey(file, file.toString());
    if (survey.replacements > 0) {
      AtomicFiles.write(file, out -> write(file, file.toString(), survey.encoding, out));
    }
    return survey.replacements;
  }

  /**
   * Copies {@code in} to {@code out} with the replacements made, returns their number, and leaves
   * both open. The input is spooled to a temporary file, as its last byte may decide the encoding.
   */
  public long apply(InputStream in, OutputStream out) throws IOException {
    OutputStream target = Io.leftOpen(out);
    try (TempFile input = TempFile.copyOf(in)) {
      Survey survey = survey(input.path(), Io.STREAM_NAME);
      write(input.path(), Io.STREAM_NAME, survey.encoding, target);
      return survey.replacements;
    }
  }

  private record Survey(long replacements, TextEncoding encoding) {}

  private Survey survey(Path file, String name) throws IOException {
    try (DetectingReader in = DetectingReader.atStart(Io.open(file), name, charset)) {
      return new Survey(rewrite.copy(in, Writer.nullWriter()), in.encoding());
    }
  }

  private void write(Path file, String name, TextEncoding encoding, OutputStream out)
      throws IOException {
    try (DetectingReader in = DetectingReader.atStart(Io.open(file), name, encoding.charset())) {
      out.write(Encodings.bom(encoding));
      Encodings.encode(out, name, encoding.charset(), writer -> rewrite.copy(in, writer));
    }
  }
}
