package org.cookbook4j.decorators;

import java.util.List;
import java.util.Locale;
import org.cookbook4j.decorators.reflect.Member;
import org.cookbook4j.decorators.reflect.Types;

/** A getter or a setter, recognised by its shape. */
record Accessor(Member member, String attribute, Class<?> type, boolean isSetter) {
  /** Reads a method of {@code owner}, and refuses one that has neither shape. */
  static Accessor of(Member member, Class<?> owner) {
    String name = member.method().getName();
    Class<?> result = member.returnType();
    List<Class<?>> parameters = member.parameterTypes();
    if (parameters.isEmpty() && result != void.class) {
      String prefix = Types.box(result) == Boolean.class && name.startsWith("is") ? "is" : "get";
      return new Accessor(member, without(prefix, name), result, false);
    }
    boolean chains = result.isInterface() && result.isAssignableFrom(owner);
    if (parameters.size() == 1 && (result == void.class || chains)) {
      return new Accessor(member, without("set", name), parameters.get(0), true);
    }
    throw new IllegalArgumentException("it is neither a getter nor a setter");
  }

  /** As in JavaBeans: {@code getPort} is {@code port}, and {@code getURL} is {@code URL}. */
  private static String without(String prefix, String name) {
    String rest = name.startsWith(prefix) ? name.substring(prefix.length()) : "";
    if (rest.isEmpty() || !Character.isUpperCase(rest.codePointAt(0))) {
      return name;
    }
    int second = rest.offsetByCodePoints(0, 1);
    boolean acronym = second < rest.length() && Character.isUpperCase(rest.codePointAt(second));
    return acronym
        ? rest
        : rest.substring(0, second).toLowerCase(Locale.ROOT) + rest.substring(second);
  }
}
