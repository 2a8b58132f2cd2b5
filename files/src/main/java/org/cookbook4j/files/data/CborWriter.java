package org.cookbook4j.files.data;

import static org.cookbook4j.common.Messages.quote;

import com.fasterxml.jackson.core.JsonGenerationException;
import com.fasterxml.jackson.dataformat.cbor.CBORFactory;
import com.fasterxml.jackson.dataformat.cbor.CBORGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes plain data with Jackson's streaming generator. */
public final class CborWriter {
  static final String FORMAT = "cookbook-data";
  static final int VERSION = 1;
  private static final int NEGATIVE_BIGNUM_TAG = 3;
  private static final int DECIMAL_TAG = 4;
  private static final int MAX_DEPTH = 500;
  private static final CBORFactory FACTORY = new CBORFactory();

  private final CBORGenerator out;
  private final Deque<Iterator<?>> open = new ArrayDeque<>();

  private CborWriter(CBORGenerator out) {
    this.out = out;
  }

  /** Writes a value with the format's header. */
  public static void write(@Nullable Object value, OutputStream target) throws IOException {
    try (CBORGenerator out = FACTORY.createGenerator(target)) {
      new CborWriter(out).writeTree(Arrays.asList(FORMAT, VERSION, value));
    } catch (JsonGenerationException e) {
      throw new IllegalArgumentException("not plain data: " + e.getOriginalMessage(), e);
    }
  }

  private void writeTree(Object root) throws IOException {
    begin(root);
    while (!open.isEmpty()) {
      boolean inMap = out.getOutputContext().inObject();
      if (open.element().hasNext()) {
        Object next = open.element().next();
        begin(inMap ? writeKey((Map.Entry<?, ?>) next) : next);
      } else if (inMap) {
        out.writeEndObject();
        open.pop();
      } else {
        out.writeEndArray();
        open.pop();
      }
    }
  }

  private @Nullable Object writeKey(Map.Entry<?, ?> entry) throws IOException {
    if (!(entry.getKey() instanceof String key)) {
      throw new IllegalArgumentException(
          "a map key must be a string: " + quote(String.valueOf(entry.getKey())));
    }
    out.writeFieldName(key);
    return entry.getValue();
  }

  private void begin(@Nullable Object value) throws IOException {
    // A test for an interface is slow when it fails, so the commonest values come first.
    if (value instanceof String || value instanceof Number) {
      writeScalar(value);
    } else if (value instanceof List<?> list) {
      out.writeStartArray();
      open.push(list.iterator());
    } else if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      open.push(map.entrySet().iterator());
    } else {
      writeScalar(value);
    }
    if (open.size() > MAX_DEPTH + 1) {
      throw new IllegalArgumentException(
          "the data contains itself, or is more than " + MAX_DEPTH + " deep");
    }
  }

  private void writeScalar(@Nullable Object value) throws IOException {
    if (value == null) {
      out.writeNull();
    } else if (value instanceof String text) {
      out.writeString(text);
    } else if (value instanceof Integer number) {
      out.writeNumber(number.intValue());
    } else if (value instanceof Long number) {
      // All eight bytes, which is how a Long is told from an Integer on loading.
      out.disable(CBORGenerator.Feature.WRITE_MINIMAL_INTS).writeNumber(number.longValue());
      out.enable(CBORGenerator.Feature.WRITE_MINIMAL_INTS);
    } else if (value instanceof Double number) {
      out.writeNumber(number.doubleValue());
    } else if (value instanceof Float number) {
      out.writeNumber(number.floatValue());
    } else if (value instanceof BigInteger number) {
      writeBig(number);
    } else if (value instanceof BigDecimal number) {
      writeDecimal(number);
    } else if (value instanceof Boolean truth) {
      out.writeBoolean(truth);
    } else if (value instanceof byte[] bytes) {
      out.writeBinary(bytes);
    } else {
      throw new IllegalArgumentException("not plain data: " + value.getClass().getName());
    }
  }

  /** Jackson is off by one for a negative number, unless it is recent and told otherwise. */
  private void writeBig(BigInteger number) throws IOException {
    if (number.signum() < 0) {
      out.writeTag(NEGATIVE_BIGNUM_TAG);
      out.writeBinary(number.not().toByteArray());
    } else {
      out.writeNumber(number);
    }
  }

  private void writeDecimal(BigDecimal number) throws IOException {
    if (number.unscaledValue().bitLength() < Long.SIZE) {
      out.writeNumber(number);
      return;
    }
    out.writeTag(DECIMAL_TAG);
    out.writeStartArray(number, 2);
    out.writeNumber(-number.scale());
    writeBig(number.unscaledValue());
    out.writeEndArray();
  }
}
