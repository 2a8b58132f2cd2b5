package org.cookbook4j.files.charset;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.io.Rereadable;

/** Finds the code page of a text from all of it, so that it does not matter where a letter lies. */
final class WholeText {
  private WholeText() {}

  static Charset detect(Rereadable text) throws IOException {
    Evidence evidence = new Evidence();
    byte[] block = new byte[Io.BUFFER_SIZE];
    try (InputStream in = text.open()) {
      int kept = 0;
      for (int count = in.readNBytes(block, 0, block.length); kept + count > 0; ) {
        int length = kept + count;
        int end = length < block.length ? length : lastBoundary(block);
        evidence.add(block, 0, end);
        kept = length - end;
        System.arraycopy(block, end, block, 0, kept);
        count = in.readNBytes(block, kept, block.length - kept);
      }
    }
    Charset charset = CharsetDetector.detectLegacy(evidence);
    Charset extended = CharsetDetector.windowsFormOf(charset);
    return extended != null && !decodes(text, charset) && decodes(text, extended)
        ? extended
        : charset;
  }

  /** No charset uses a byte below the digits inside a character. */
  private static int lastBoundary(byte[] block) {
    for (int end = block.length; end > block.length / 2; end--) {
      if (block[end - 1] >= 0 && block[end - 1] < '0') {
        return end;
      }
    }
    return block.length;
  }

  private static boolean decodes(Rereadable text, Charset charset) throws IOException {
    try (Reader in = new InputStreamReader(text.open(), charset.newDecoder())) {
      in.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
