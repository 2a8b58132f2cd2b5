package org.cookbook4j.debugging.postmortem;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.jdi.ArrayReference;
import com.sun.jdi.ByteValue;
import com.sun.jdi.CharValue;
import com.sun.jdi.ClassType;
import com.sun.jdi.Field;
import com.sun.jdi.ObjectCollectedException;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.StringReference;
import com.sun.jdi.Value;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.StringJoiner;
import org.cookbook4j.common.Messages;
import org.jspecify.annotations.Nullable;

/** Describes the program's values in bounded space, however large or hostile they are. */
final class Values {
  private static final int MOST_CHARS = 200;
  private static final int MOST_ITEMS = 20;

  private final Invoker invoker;

  Values(Invoker invoker) {
    this.invoker = invoker;
  }

  String describe(@Nullable Value value) throws InterruptedException {
    return describe(value, 1);
  }

  private String describe(@Nullable Value value, int depth) throws InterruptedException {
    try {
      if (value instanceof StringReference string) {
        return '"' + start(string) + '"';
      }
      if (value instanceof ArrayReference array) {
        return items(array, depth);
      }
      if (value instanceof ObjectReference object) {
        return object(object, depth);
      }
      return value instanceof CharValue
          ? "'" + oneLine(value.toString()) + "'"
          : String.valueOf(value);
    } catch (ObjectCollectedException gone) {
      return "<collected>";
    }
  }

  private String items(ArrayReference array, int depth) throws InterruptedException {
    String type = array.type().name().replaceFirst("\\[]", "[" + array.length() + "]");
    StringJoiner items = new StringJoiner(", ", " {", array.length() > MOST_ITEMS ? ", ...}" : "}");
    for (int index = 0; depth >= 0 && index < Math.min(array.length(), MOST_ITEMS); index++) {
      items.add(describe(array.getValue(index), depth - 1));
    }
    return depth < 0 ? type : type + items;
  }

  private String object(ObjectReference object, int depth) throws InterruptedException {
    var toString =
        ((ClassType) object.referenceType())
            .concreteMethodByName("toString", "()Ljava/lang/String;");
    if (toString.declaringType().name().equals("java.lang.Object")) {
      return fields(object, depth);
    }
    try {
      return invoker.call(object, toString) instanceof StringReference text ? start(text) : "null";
    } catch (Invoker.Failure failure) {
      return fields(object, depth) + " <toString() " + failure.getMessage() + ">";
    }
  }

  private String fields(ObjectReference object, int depth) throws InterruptedException {
    String name = object.referenceType().name();
    if (depth <= 0) {
      return name;
    }
    StringJoiner fields = new StringJoiner(", ", name + "{", "}");
    for (Field field :
        object.referenceType().allFields().stream()
            .filter(field -> !field.isStatic())
            .limit(MOST_ITEMS)
            .toList()) {
      fields.add(field.name() + "=" + describe(object.getValue(field), depth - 1));
    }
    return fields.toString();
  }

  /**
   * Reads only the start of the string's own array, since asking for its value would copy all of
   * it.
   */
  private static String start(StringReference string) {
    ReferenceType type = string.referenceType();
    ArrayReference array = (ArrayReference) string.getValue(type.fieldByName("value"));
    int bytesPerChar = 1 + ((ByteValue) string.getValue(type.fieldByName("coder"))).value();
    int length = array.length() / bytesPerChar;
    if (length <= MOST_CHARS) {
      return oneLine(string.value());
    }
    ByteBuffer bytes =
        ByteBuffer.allocate(MOST_CHARS * bytesPerChar).order(ByteOrder.nativeOrder());
    array.getValues(0, bytes.capacity()).forEach(item -> bytes.put(((ByteValue) item).value()));
    String start =
        bytesPerChar == 1
            ? new String(bytes.array(), ISO_8859_1)
            : bytes.flip().asCharBuffer().toString();
    return oneLine(start) + "... (" + length + " characters)";
  }

  private static String oneLine(String text) {
    return Messages.visible(text).replace("\n", "\\n");
  }
}
