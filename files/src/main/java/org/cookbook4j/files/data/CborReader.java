package org.cookbook4j.files.data;

import static org.cookbook4j.common.Messages.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.dataformat.cbor.CBORFactory;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.cookbook4j.common.Allowance;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.files.io.BlockInputStream;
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

  private static final int POSITIVE_BIGNUM = 0xC2;
  private static final int NEGATIVE_BIGNUM = 0xC3;
  private static final int USUAL_NUMBER_BYTES = 32;
  private static final int IN_CHUNKS = 0x5F;
  private static final int END_OF_CHUNKS = 0xFF;

  // Heap bytes, with the reference that holds each.
  private static final int SCALAR_BYTES = 32;
  private static final int MAP_ENTRY_BYTES = 48;
  private static final int CONTAINER_BYTES = 140;

  private static final int KNOWN_NAMES = 1000;

  private CborReader() {}

  /** Reads the one value of a file that errors call {@code name}. */
  public static @Nullable Object read(ByteSource bytes, String name) throws IOException {
    Metered source = new Metered(bytes.stream(0, bytes.size()));
    try (JsonParser in = FACTORY.createParser(source)) {
      if (in.nextToken() != JsonToken.START_ARRAY
          || !CborWriter.FORMAT.equals(in.nextTextValue())) {
        throw new IOException("is not a plain-data file");
      }
      int version = in.nextIntValue(0);
      if (version != CborWriter.VERSION) {
        throw new IOException("has format version " + version + ", which this release cannot read");
      }
      List<@Nullable Object> values = readRestOfArray(in, bytes, source);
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

  private static List<@Nullable Object> readRestOfArray(
      JsonParser in, ByteSource bytes, Metered source) throws IOException {
    List<@Nullable Object> root = new ArrayList<>();
    Deque<BiConsumer<String, @Nullable Object>> open = new ArrayDeque<>();
    open.push((key, item) -> root.add(item));
    Allowance heap = MemoryUse.OBJECTS.allowance();
    Set<String> knownNames = new HashSet<>();
    String name = "";
    while (!open.isEmpty()) {
      source.sinceToken = 0;
      JsonToken token = in.nextToken();
      if (token == null) {
        throw new EOFException();
      }
      switch (token) {
        case FIELD_NAME -> {
          // Jackson hands out one string for a name that recurs.
          name = in.currentName();
          heap.spend(MAP_ENTRY_BYTES);
          if (knownNames.size() >= KNOWN_NAMES
              ? !knownNames.contains(name)
              : knownNames.add(name)) {
            heap.keep(name);
          }
        }
        case END_ARRAY, END_OBJECT -> open.pop();
        case START_ARRAY -> {
          heap.spend(CONTAINER_BYTES);
          List<@Nullable Object> list = new ArrayList<>();
          open.element().accept(name, list);
          open.push((key, item) -> list.add(item));
        }
        case START_OBJECT -> {
          heap.spend(CONTAINER_BYTES);
          Map<String, @Nullable Object> map = new LinkedHashMap<>();
          open.element().accept(name, map);
          open.push(map::put);
        }
        default -> open.element().accept(name, counted(scalar(in, token, bytes), heap));
      }
    }
    return root;
  }

  private static @Nullable Object counted(@Nullable Object value, Allowance heap)
      throws IOException {
    if (value instanceof String text) {
      return heap.keep(text);
    }
    boolean isBig = value instanceof BigInteger || value instanceof BigDecimal;
    heap.spend(
        isBig
            ? CONTAINER_BYTES
            : SCALAR_BYTES + (value instanceof byte[] bytes ? bytes.length : 0));
    return value;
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
   * Takes the digits of a big number from the stored bytes. Depending on its version, Jackson reads
   * a negative one as one too high, and takes the first bit of any for a sign.
   */
  private static Number number(JsonParser in, ByteSource bytes) throws IOException {
    Number number = in.getNumberValueExact();
    if (!(number instanceof BigInteger || number instanceof BigDecimal)) {
      return number;
    }
    long start = in.currentTokenLocation().getByteOffset();
    InputStream rest = bytes.stream(start, bytes.size() - start);
    DataInputStream stored = new DataInputStream(new BufferedInputStream(rest, USUAL_NUMBER_BYTES));
    if (number instanceof BigDecimal decimal) {
      // The digits follow a tag, the head of an array and an exponent.
      for (int i = 0; i < 3; i++) {
        argument(stored.readUnsignedByte(), stored);
      }
      return bignum(stored).map(digits -> new BigDecimal(digits, decimal.scale())).orElse(decimal);
    }
    return bignum(stored).map(Number.class::cast).orElse(number);
  }

  /** Reads a bignum as in RFC 8949, 3.4.3, if one comes next. */
  private static Optional<BigInteger> bignum(DataInputStream stored) throws IOException {
    int tag = stored.readUnsignedByte();
    if (tag != POSITIVE_BIGNUM && tag != NEGATIVE_BIGNUM) {
      return Optional.empty();
    }
    ByteArrayOutputStream digits = new ByteArrayOutputStream();
    int head = stored.readUnsignedByte();
    if (head == IN_CHUNKS) {
      while ((head = stored.readUnsignedByte()) != END_OF_CHUNKS) {
        digits.writeBytes(stored.readNBytes((int) argument(head, stored)));
      }
    } else {
      digits.writeBytes(stored.readNBytes((int) argument(head, stored)));
    }
    BigInteger size = new BigInteger(1, digits.toByteArray());
    return Optional.of(tag == NEGATIVE_BIGNUM ? size.not() : size);
  }

  /** An item's number is in the low bits of its first byte, or in up to eight bytes after that. */
  private static long argument(int head, DataInputStream stored) throws IOException {
    int low = head & 0x1F;
    if (low < 24 || low > 27) {
      return low;
    }
    return new BigInteger(1, stored.readNBytes(1 << (low - 24))).longValue();
  }

  /** Refuses one value that is too long while Jackson is still gathering it. */
  private static final class Metered extends BlockInputStream {
    private final Allowance heap = MemoryUse.CBOR_VALUE.allowance();
    private final InputStream in;
    long sinceToken;

    Metered(InputStream in) {
      this.in = in;
    }

    @Override
    protected int readBlock(byte[] bytes, int offset, int length) throws IOException {
      int count = in.read(bytes, offset, length);
      sinceToken += Math.max(0, count);
      heap.require(sinceToken, "a value");
      return count;
    }
  }
}
