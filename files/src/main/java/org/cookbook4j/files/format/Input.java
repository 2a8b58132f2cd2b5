package org.cookbook4j.files.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.cookbook4j.files.charset.DetectingReader;
import org.cookbook4j.files.charset.Encodings;
import org.cookbook4j.files.io.Gzip;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.io.Rereadable;
import org.jspecify.annotations.Nullable;

/** The way in for every reader: a file or a stream, out of its gzip, with its first bytes known. */
public final class Input implements Closeable {
  private final String name;
  private final @Nullable Rereadable again;
  private final PushbackInputStream stream;
  private final byte[] head;
  private final boolean packed;

  private Input(InputStream source, String name, @Nullable Rereadable again) throws IOException {
    PushbackInputStream outer = new PushbackInputStream(source, Sniffer.HEAD_BYTES);
    byte[] start = peek(outer);
    packed = isPacked(start);
    stream = packed ? new PushbackInputStream(Gzip.open(outer, name), Sniffer.HEAD_BYTES) : outer;
    head = packed ? peek(stream) : start;
    this.name = name;
    this.again = packed && again != null ? () -> Gzip.open(again.open(), name) : again;
  }

  /** Opens a file; one that is not regular, such as a pipe, is read as a stream. */
  public static Input open(Path file) throws IOException {
    return open(file, file.toString());
  }

  /** Opens a file that messages call by another name. */
  public static Input open(Path file, String name) throws IOException {
    Rereadable again = DetectingReader.rereadable(file);
    return of(again == null ? Io.open(file) : again.open(), name, again);
  }

  /** Takes over a stream, whose bytes may be had {@code again}, and closes it if that fails. */
  public static Input of(InputStream in, String name, @Nullable Rereadable again)
      throws IOException {
    try {
      return new Input(in, name, again);
    } catch (IOException | RuntimeException | Error e) {
      Io.closeAfter(e, in);
      throw e;
    }
  }

  private static byte[] peek(PushbackInputStream in) throws IOException {
    byte[] start = in.readNBytes(Sniffer.HEAD_BYTES);
    in.unread(start);
    return start;
  }

  /** Tells whether a file is in gzip, so that it has no offsets to read at. */
  public static boolean isPacked(Path file) throws IOException {
    try (Input input = open(file)) {
      return input.packed;
    }
  }

  /** Tells whether these first bytes are those of gzip. */
  public static boolean isPacked(byte[] head) {
    return Sniffer.ofSignature(head).equals(Optional.of(FileKind.GZIP));
  }

  /** Tells whether the content can be read again, as that of a regular file can. */
  public boolean isRereadable() {
    return again != null;
  }

  /** Tells whether the content came out of gzip. */
  public boolean isPacked() {
    return packed;
  }

  /** Returns the kind that the first bytes show, when they are read in a charset that is given. */
  public FileKind kind(@Nullable Charset given) {
    return Sniffer.ofHead(head, given);
  }

  /** Returns the content from its start. */
  public InputStream stream() {
    return stream;
  }

  /** Returns the text, whose closing closes this. Without a charset, a binary kind is refused. */
  public DetectingReader text(@Nullable Charset given) throws IOException {
    Optional<FileKind> binary = given == null ? Sniffer.ofSignature(head) : Optional.empty();
    if (binary.isPresent()) {
      close();
      throw Io.naming(name, binary.get().refusal("text"));
    }

    return DetectingReader.of(stream, again, name, given);
  }

  /** Tells whether the first bytes show data that is no text. */
  public boolean isBinary(@Nullable Charset given) {
    return Sniffer.ofSignature(head).isPresent() || kind(given) == FileKind.BINARY;
  }

  /** EBCDIC's line ends make it look binary, but its refusal should ask for the charset. */
  public void refuseUnlistedText(@Nullable Charset given) throws IOException {
    if (given == null && kind(null) == FileKind.BINARY) {
      Encodings.refuseUnlisted(head, name);
    }
  }

  /** Returns the first bytes, each as one character. */
  public String start() {
    return new String(head, ISO_8859_1);
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
