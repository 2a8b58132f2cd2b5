package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.nio.charset.Charset;

/**
 * How a text is stored.
 *
 * @param charset the charset; plain ASCII is reported as UTF-8
 * @param hasBom whether a byte-order mark comes before the text
 */
@DefaultSerializer(JavaSerializer.class)
@SuppressWarnings("serial") // The charset travels by its name.
public record TextEncoding(Charset charset, boolean hasBom) implements Serializable {
  /** Checks that there is a charset. */
  public TextEncoding {
    requireNonNull(charset, "charset");
  }

  /** Returns a name for people, such as {@code UTF-8 with BOM}. */
  @Override
  public String toString() {
    return charset.name() + (hasBom ? " with BOM" : "");
  }

  private Object writeReplace() {
    return new SerialForm(charset.name(), hasBom);
  }

  private record SerialForm(String charset, boolean hasBom) implements Serializable {
    private Object readResolve() {
      return new TextEncoding(Charset.forName(charset), hasBom);
    }
  }
}
