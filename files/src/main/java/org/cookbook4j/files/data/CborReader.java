package org.cookbook4j.files.data;

import static org.cookbook4j.common.Messages.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.dataformat.cbor.CBORFactory;
import java.io.EOFException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.cookbook4j.files.io.ByteSource;
import org.cookbook4j.files.io.Io;
import org.jspecify.annotations.Nullable;

/** Reads what {@link CborWriter} wrote. */
public final class CborReader {
  /** Whatever could be saved must load, so Jackson's limits on length are lifted. */
  private static final CBORFactory FACTORY =
      CBORFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private static final byte NEGATIVE_BIGNUM = (byte) 0xC3;

  private CborReader() {}

  /** Reads the one value of a file that errors call {@code name}. */
  public static @Nullable Object read(ByteSource bytes, String name) throws IOException {
    try (JsonParser in = FACTORY.createParser(bytes.stream(0, bytes.size()))) {
      if (in.nextToken() != JsonToken.START_ARRAY
          || !CborWriter.FORMAT.equals(in.nextTextValue())) {
        throw new IOException("is not a plain-data file");
      }
      int version = in.nextIntValue(0);
      if (version != CborWriter.VERSION) {
        throw new IOException("has format version " + version + ", which this release cannot read");
      }
      List<@Nullable Object> values = readRestOfArray(in, bytes);
      if (values.size() != 1 || in.nextToken() != null) {
        throw new IOException("is damaged: it must hold exactly one value");
      }
      return values.get(0);
    } catch (JsonProcessingException e) {
      throw new IOException(
          name + ": is cut short or damaged: " + quote(String.valueOf(e.getOriginalMessage())), e);
    } catch (IOException | RuntimeException e) {
      throw Io.naming(name, e);
    }
  }

  private static List<@Nullable Object> readRestOfArray(JsonParser in, ByteSource bytes)
      throws IOException {
    List<@Nullable Object> root = new ArrayList<>();
    Deque<BiConsumer<String, @Nullable Object>> open = new ArrayDeque<>();
    open.push((key, item) -> root.add(item));
    String name = "";
    while (!open.isEmpty()) {
      JsonToken token = in.nextToken();
      if (token == null) {
        throw new EOFException();
      }
      switch (token) {
        case FIELD_NAME -> name = in.currentName();
        case END_ARRAY, END_OBJECT -> open.pop();
        case START_ARRAY -> {
          List<@Nullable Object> list = new ArrayList<>();
          open.element().accept(name, list);
          open.push((key, item) -> list.add(item));
        }
        case START_OBJECT -> {
          Map<String, @Nullable Object> map = new LinkedHashMap<>();
          open.element().accept(name, map);
          open.push(map::put);
        }
        default -> open.element().accept(name, scalar(in, token, bytes));
      }
    }
    return root;
  }

  private static @Nullable Object scalar(JsonParser in, JsonToken token, ByteSource bytes)
      throws IOException {
    return switch (token) {
      case VALUE_STRING -> in.getText();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number(in, bytes);
      case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
      case VALUE_EMBEDDED_OBJECT -> in.getBinaryValue();
      default -> null;
    };
  }

  /**
   * Jackson reads a negative big number as one too high, unless it is recent and told otherwise.
   * That turns -1 into 0, so only the stored tag shows the sign.
   */
  private static Number number(JsonParser in, ByteSource bytes) throws IOException {
    Number number = in.getNumberValueExact();
    long start = in.currentTokenLocation().getByteOffset();
    if (number instanceof BigInteger whole && bytes.read(start, 1).get() == NEGATIVE_BIGNUM) {
      return whole.subtract(BigInteger.ONE);
    }
    if (number instanceof BigDecimal decimal
        && bytes.read(afterInteger(bytes, start + 2), 1).get() == NEGATIVE_BIGNUM) {
      return decimal.subtract(decimal.ulp());
    }
    return number;
  }

  /** A decimal is a tag, the head of an array, an exponent and then its digits. */
  private static long afterInteger(ByteSource bytes, long start) throws IOException {
    int size = bytes.read(start, 1).get() & 0x1F;
    return start + 1 + (size < 24 ? 0 : 1L << (size - 24));
  }
}
