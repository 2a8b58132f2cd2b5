package org.cookbook4j.files.data;

import static org.cookbook4j.common.Messages.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.dataformat.cbor.CBORFactory;
import com.fasterxml.jackson.dataformat.cbor.CBORParser;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.cookbook4j.files.io.Io;
import org.jspecify.annotations.Nullable;

/** Reads what {@link CborWriter} wrote. */
public final class CborReader {
  /** Whatever could be saved must load, so Jackson's limits on length are lifted. */
  private static final CBORFactory FACTORY =
      CBORFactory.builder()
          .enable(CBORParser.Feature.DECODE_USING_STANDARD_NEGATIVE_BIGINT_ENCODING)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private CborReader() {}

  /** Reads the one value of a file that errors call {@code name}. */
  public static @Nullable Object read(InputStream source, String name) throws IOException {
    try (JsonParser in = FACTORY.createParser(source)) {
      if (in.nextToken() != JsonToken.START_ARRAY
          || !CborWriter.FORMAT.equals(in.nextTextValue())) {
        throw new IOException("is not a plain-data file");
      }
      int version = in.nextIntValue(0);
      if (version != CborWriter.VERSION) {
        throw new IOException("has format version " + version + ", which this release cannot read");
      }
      List<@Nullable Object> values = readRestOfArray(in);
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

  private static List<@Nullable Object> readRestOfArray(JsonParser in) throws IOException {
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
        default -> open.element().accept(name, scalar(in, token));
      }
    }
    return root;
  }

  private static @Nullable Object scalar(JsonParser in, JsonToken token) throws IOException {
    return switch (token) {
      case VALUE_STRING -> in.getText();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> in.getNumberValueExact();
      case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
      case VALUE_EMBEDDED_OBJECT -> in.getBinaryValue();
      default -> null;
    };
  }
}
