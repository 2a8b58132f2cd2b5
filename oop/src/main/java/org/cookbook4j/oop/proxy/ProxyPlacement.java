package org.cookbook4j.oop.proxy;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cookbook4j.oop.reflect.Access;

/**
 * The JDK puts the proxy of a public interface in a package of its own, where a method that returns
 * or throws a package-private type fails with {@link IllegalAccessError}. Implementing an empty
 * package-private interface as well moves the proxy to where that type can be seen.
 */
final class ProxyPlacement {
  private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;
  private static final int JAVA_17 = 61;
  private static final int UTF8_ENTRY = 1;
  private static final int CLASS_ENTRY = 7;

  private ProxyPlacement() {}

  static Class<?>[] interfacesFor(Class<?> type) {
    Optional<Class<?>> anchor =
        Arrays.stream(type.getMethods())
            .filter(method -> Modifier.isPublic(type.getModifiers()))
            .flatMap(
                method ->
                    Stream.concat(
                        Stream.of(method.getReturnType()), Stream.of(method.getExceptionTypes())))
            .filter(
                used ->
                    (used.getModifiers() & VISIBLE) == 0 && used.getModule() == type.getModule())
            .findFirst()
            .map(ProxyPlacement::elementType)
            .flatMap(Access::lookupIn)
            .map(ProxyPlacement::anchor);
    return Stream.concat(Stream.of(type), anchor.stream()).toArray(Class<?>[]::new);
  }

  private static Class<?> elementType(Class<?> type) {
    return type.isArray() ? elementType(type.getComponentType()) : type;
  }

  private static synchronized Class<?> anchor(MethodHandles.Lookup neighbour) {
    String name = neighbour.lookupClass().getName() + "$$ProxyAnchor";
    try {
      return Class.forName(name, false, neighbour.lookupClass().getClassLoader());
    } catch (ClassNotFoundException notYetDefined) {
      return Access.call(() -> neighbour.defineClass(emptyInterface(name)));
    }
  }

  private static byte[] emptyInterface(String name) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeInt(0xCAFEBABE);
      out.writeInt(JAVA_17);
      out.writeShort(5); // One more than the constants: a name and a class, twice.
      int constant = 1;
      for (String type : List.of(name.replace('.', '/'), "java/lang/Object")) {
        out.writeByte(UTF8_ENTRY);
        out.writeUTF(type);
        out.writeByte(CLASS_ENTRY);
        out.writeShort(constant);
        constant += 2;
      }
      out.writeShort(Modifier.INTERFACE | Modifier.ABSTRACT);
      out.writeShort(2); // This class.
      out.writeShort(4); // Its superclass.
      out.writeLong(0); // No interfaces, fields, methods or attributes.
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
