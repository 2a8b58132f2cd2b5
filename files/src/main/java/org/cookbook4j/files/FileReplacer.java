package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.cookbook4j.files.charset.DetectingReader;
import org.cookbook4j.files.charset.Encodings;
import org.cookbook4j.files.format.Input;
import org.cookbook4j.files.io.FileStamp;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.io.Spool;
import org.cookbook4j.files.rewrite.Rewrite;
import org.cookbook4j.files.rewrite.TextOnly;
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
 * all when nothing changes. You get an {@link IOException}, and the file stays as it was, if its
 * charset cannot hold the replacement, if someone else changes it meanwhile, or if it is binary or
 * in gzip. A file counts as binary if it holds a NUL or many control characters. Instances are
 * immutable, and thread-safe and serializable if the function given to {@link #ofLines} is.
 */
public final class FileReplacer implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Rewrite rewrite;

  private final @Nullable String charset;
  private final boolean allowsBinary;

  private FileReplacer(Rewrite rewrite) {
    this(rewrite, null, false);
  }

  private FileReplacer(Rewrite rewrite, @Nullable String charset, boolean allowsBinary) {
    this.rewrite = rewrite;
    this.charset = charset;
    this.allowsBinary = allowsBinary;
  }

  /** Returns a replacer of a literal text, which may span lines. It needs constant memory. */
  public static FileReplacer of(String target, String replacement) {
    if (requireNonNull(target, "target").isEmpty()) {
      throw new IllegalArgumentException("target must not be empty");
    }
    return new FileReplacer(Rewrite.literal(target, requireNonNull(replacement, "replacement")));
  }

  /**
   * Replaces matches within each line, as {@code Matcher.replaceAll} does, and holds one line in
   * memory. The pattern does not see line ends. A replacement that names a missing group gives an
   * {@link IllegalArgumentException} at the first match, and a pattern that overflows the stack on
   * a long line gives an {@link IOException}.
   */
  public static FileReplacer of(Pattern pattern, String replacement) {
    requireNonNull(pattern, "pattern");
    return new FileReplacer(Rewrite.matches(pattern, requireNonNull(replacement, "replacement")));
  }

  /**
   * Passes each line, without its end, through {@code edit}; a changed line counts as one
   * replacement. The function may see a line twice, so it must have no side effects.
   */
  public static FileReplacer ofLines(UnaryOperator<String> edit) {
    return new FileReplacer(Rewrite.lines(requireNonNull(edit, "edit")));
  }

  /** Returns a copy that uses {@code charset} instead of detecting one. */
  public FileReplacer withCharset(Charset charset) {
    return new FileReplacer(rewrite, requireNonNull(charset, "charset").name(), allowsBinary);
  }

  /**
   * Returns a copy that also edits what looks binary, such as a log with NULs in it. Most binary
   * formats break when a length changes.
   *
   * @since 0.2.0
   */
  public FileReplacer allowingBinary() {
    return new FileReplacer(rewrite, charset, true);
  }

  /** Returns the number of replacements that {@link #apply(Path)} would make. */
  public long count(Path file) throws IOException {
    return survey(file, file.toString()).replacements;
  }

  /** Rewrites the file and returns the number of matches that were replaced by something else. */
  public long apply(Path file) throws IOException {
    FileStamp before = FileStamp.of(Io.regular(file));
    Survey survey = survey(file, file.toString());
    if (survey.replacements > 0) {
      AtomicFiles.write(
          file,
          out -> {
            write(file, file.toString(), survey.encoding, out);
            if (!before.equals(FileStamp.of(file))) {
              throw new IOException(
                  file + ": was changed by someone else meanwhile, so nothing was replaced");
            }
          });
    }
    return survey.replacements;
  }

  /**
   * Copies {@code in} to {@code out} with the replacements made, returns their number, and leaves
   * both open. The input is first copied to a temporary file, because its last byte may decide the
   * encoding.
   */
  public long apply(InputStream in, OutputStream out) throws IOException {
    OutputStream target = Io.leftOpen(out);
    try (Spool input = Spool.of(in)) {
      Survey survey = survey(input.path(), Io.STREAM_NAME);
      write(input.path(), Io.STREAM_NAME, survey.encoding, target);
      return survey.replacements;
    }
  }

  private record Survey(long replacements, TextEncoding encoding) {}

  private Survey survey(Path file, String name) throws IOException {
    Charset given = charset == null ? null : Charset.forName(charset);
    try (Input input = Input.open(file, name)) {
      if (input.isPacked()) {
        throw new IOException("is compressed with gzip, and was left as it is; unpack it first");
      }
      boolean isBinary = input.isBinary(given);
      if (isBinary && !allowsBinary) {
        input.refuseUnlistedText(given);
        throw TextOnly.binary(name);
      }
      // ISO-8859-1 gives back every byte that it was given.
      DetectingReader in = input.text(isBinary && given == null ? ISO_8859_1 : given);
      long count = rewrite.copy(allowsBinary ? in : new TextOnly(in, name), Writer.nullWriter());
      return new Survey(count, in.encoding());
    } catch (IOException e) {
      throw Io.naming(name, Encodings.namingOption(e, "FileReplacer.withCharset"));
    }
  }

  private void write(Path file, String name, TextEncoding encoding, OutputStream out)
      throws IOException {
    try (DetectingReader in = DetectingReader.open(file, name, encoding.charset())) {
      out.write(Encodings.bom(encoding));
      Encodings.encode(out, name, encoding.charset(), writer -> rewrite.copy(in, writer));
    }
  }
}
