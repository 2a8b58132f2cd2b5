package org.cookbook4j.debugging.postmortem;

import com.sun.jdi.AbsentInformationException;
import com.sun.jdi.InternalException;
import com.sun.jdi.LocalVariable;
import com.sun.jdi.Location;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.StackFrame;
import com.sun.jdi.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cookbook4j.debugging.source.Sources;
import org.jspecify.annotations.Nullable;

/**
 * A stack frame as it was at a throw.
 *
 * @param variables the locals by name, or the arguments by position if the class has no names for
 *     them
 */
record Frame(Location location, Map<String, @Nullable Value> variables, boolean named) {
  static Frame of(StackFrame frame) {
    Location location = frame.location();
    Map<String, @Nullable Value> variables = new LinkedHashMap<>();
    if (isJdk(location)) {
      return new Frame(location, variables, true);
    }
    ObjectReference self = frame.thisObject();
    if (self != null) {
      variables.put("this", self);
    }
    try {
      List<LocalVariable> locals = frame.visibleVariables();
      Map<LocalVariable, Value> values = frame.getValues(locals);
      locals.forEach(local -> variables.put(local.name(), values.get(local)));
      return new Frame(location, variables, true);
    } catch (AbsentInformationException noNames) {
      int index = 0;
      for (Value argument : argumentsOf(frame)) {
        variables.put("arg" + index++, argument);
      }
      return new Frame(location, variables, namesOtherLocals(location.declaringType()));
    }
  }

  private static List<Value> argumentsOf(StackFrame frame) {
    try {
      return frame.getArgumentValues();
    } catch (InternalException slotIsDead) {
      return List.of();
    }
  }

  /** Even with {@code -g}, a method that has no variables has no table of them. */
  private static boolean namesOtherLocals(ReferenceType type) {
    return type.methods().stream()
        .anyMatch(
            method -> {
              try {
                return !method.variables().isEmpty();
              } catch (AbsentInformationException absent) {
                return false;
              }
            });
  }

  /** Native methods and lambdas' generated classes have nothing to show either. */
  static boolean isJdk(Location location) {
    String name = location.declaringType().name();
    return location.method().isNative()
        || name.contains("$$Lambda")
        || Stream.of("java.", "javax.", "jdk.", "sun.", "com.sun.").anyMatch(name::startsWith);
  }

  Optional<String> source(Sources sources) {
    return sources.line(location.declaringType().name(), fileName(), location.lineNumber());
  }

  private @Nullable String fileName() {
    try {
      return location.sourceName();
    } catch (AbsentInformationException absent) {
      return null;
    }
  }

  @Override
  public String toString() {
    return new StackTraceElement(
            location.declaringType().name(),
            location.method().name(),
            fileName(),
            location.lineNumber())
        .toString();
  }
}
