package org.cookbook4j.debugging.doctest;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cookbook4j.common.PendingFile;

/**
 * A Markdown or Java file and its examples.
 *
 * @param text the whole file, with its byte order mark and line ends as they were
 */
public record Document(
    Path file, Charset charset, String text, List<Example> examples, List<JavaBlock> javaBlocks) {
  /** Reads UTF-8, or UTF-16 that has a byte order mark. */
  public static Document read(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Charset charset = markedCharset(bytes);
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    try {
      return parse(file, charset, charset.newDecoder().decode(buffer).toString());
    } catch (CharacterCodingException e) {
      throw new IOException(
          file + ": byte " + buffer.position() + " is not " + charset + "; save the file as UTF-8",
          e);
    }
  }

  static Document parse(Path file, Charset charset, String text) throws IOException {
    if (text.indexOf('\0') >= 0) {
      throw new IOException(file + ": holds NUL bytes, so it is not text in UTF-8");
    }
    List<CodeBlock> blocks = CodeBlock.in(file, text);
    try {
      return new Document(
          file,
          charset,
          text,
          blocks.stream().filter(CodeBlock::isTranscript).flatMap(Document::examples).toList(),
          blocks.stream()
              .filter(block -> !isJava(file) && block.isLabelled("java") && !block.isTranscript())
              .map(block -> javaBlock(block.lines()))
              .toList());
    } catch (IllegalArgumentException e) {
      throw new IOException(file + ":" + e.getMessage(), e);
    }
  }

  /** Replaces the file if this differs from {@code original}, which must be what it still holds. */
  public void saveOver(Document original) throws IOException {
    if (text.equals(original.text())) {
      return;
    }
    if (!read(file).text().equals(original.text())) {
      throw new IOException(file + ": changed while its examples ran, so it was not updated");
    }
    try (PendingFile pending = PendingFile.replacing(file)) {
      pending.stream().write(text.getBytes(charset));
      pending.commit();
    }
  }

  /** A block of another kind may start with anything, such as the command that starts JShell. */
  private static Stream<Example> examples(CodeBlock block) {
    return (block.isLabelled("jshell") ? Transcript.parse(block.lines()) : block.examples())
        .stream();
  }

  private static JavaBlock javaBlock(List<Line> lines) {
    return new JavaBlock(
        lines.get(0).number(), String.join("\n", lines.stream().map(Line::text).toList()));
  }

  boolean isJava() {
    return isJava(file);
  }

  /** Tells a source file from Markdown. */
  public static boolean isJava(Path file) {
    return file.toString().matches("(?is).*\\.java");
  }

  /** Returns UTF-16 if a byte order mark says so, and otherwise UTF-8. */
  public static Charset markedCharset(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
    return mark == 0xFEFF ? UTF_16BE : mark == 0xFFFE ? UTF_16LE : UTF_8;
  }
}
