package org.cookbook4j.common;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Makes decoders that report bad bytes, also where the JDK's own writes U+FFFD for them. */
public final class StrictDecoders {
  private StrictDecoders() {}

  /** Returns a new decoder that reports malformed and unmappable input. */
  public static CharsetDecoder of(Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    return charset.name().equals("ISO-2022-KR") ? new ReportingDecoder(decoder) : decoder;
  }

  /** Feeds a decoder one byte more at a time, to learn which bytes a U+FFFD stands for. */
  private static final class ReportingDecoder extends CharsetDecoder {
    private final CharsetDecoder lenient;

    ReportingDecoder(CharsetDecoder lenient) {
      super(lenient.charset(), lenient.averageCharsPerByte(), lenient.maxCharsPerByte());
      this.lenient = lenient;
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
      int end = in.limit();
      CoderResult result = CoderResult.UNDERFLOW;
      for (int stop = in.position(); stop < end && result.isUnderflow(); stop++) {
        result = decodeOne(in.limit(stop + 1), out);
      }
      in.limit(end);
      return result;
    }

    private CoderResult decodeOne(ByteBuffer in, CharBuffer out) {
      int start = in.position();
      int written = out.position();
      CoderResult result = lenient.decode(in, out, false);
      if (out.position() == written || out.get(written) != '\uFFFD') {
        return result;
      }
      int length = in.position() - start;
      in.position(start);
      out.position(written);
      return CoderResult.unmappableForLength(length);
    }

    @Override
    protected void implReset() {
      lenient.reset();
    }
  }
}
