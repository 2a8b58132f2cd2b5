package org.cookbook4j.shortcuts.format;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.cookbook4j.common.Messages;
import org.cookbook4j.common.Spelling;
import org.cookbook4j.common.objects.Inspector;
import org.jspecify.annotations.Nullable;

/**
 * The way from the arguments to a field's value. Each step enters a map, a record, a list or an
 * array, and nothing else, which is what makes a user's pattern safe.
 *
 * @param position the argument to start from, or {@link #LAST}
 */
record FieldPath(int position, List<Step> steps) {
  private static final int LAST = -1;
  private static final Inspector INSPECTOR = new Inspector(member -> member.trySetAccessible());

  private static final ClassValue<Map<String, Method>> ACCESSORS =
      new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
          Map<String, Method> accessors = new LinkedHashMap<>();
          for (RecordComponent component : type.getRecordComponents()) {
            Method accessor = INSPECTOR.accessor(component);
            if (accessor == null) {
              throw new Fault(type.getPackageName() + " is not open to org.cookbook4j.shortcuts");
            }
            accessors.put(component.getName(), accessor);
          }
          return accessors;
        }
      };

  /** A name, and the number that it spells, or -1. */
  record Step(String name, int number) {}

  /** {@code positions} turns a number, or -1 for none, into an argument's position. */
  static FieldPath parse(String text, IntUnaryOperator positions) {
    int at = endOfName(text, 0);
    Step first = step(text.substring(0, at));
    boolean isNamed = at > 0 && first.number < 0;
    List<Step> steps = new ArrayList<>(isNamed ? List.of(first) : List.of());
    while (at < text.length()) {
      char opener = text.charAt(at);
      int end = opener == '[' ? text.indexOf(']', at) : endOfName(text, at + 1);
      if ((opener != '[' && opener != '.') || end <= at + 1) {
        throw new Fault("the name " + Messages.quote(text) + " needs .name or [key] at each step");
      }
      steps.add(step(text.substring(at + 1, end)));
      at = opener == '[' ? end + 1 : end;
    }
    return new FieldPath(isNamed ? LAST : positions.applyAsInt(first.number), List.copyOf(steps));
  }

  private static int endOfName(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) != '.' && text.charAt(end) != '[') {
      end++;
    }
    return end;
  }

  private static Step step(String name) {
    boolean isNumber = name.matches("[0-9]{1,9}");
    return new Step(name, isNumber ? Integer.parseInt(name) : -1);
  }

  @Nullable Object valueIn(@Nullable Object[] arguments) {
    int index = position == LAST ? arguments.length - 1 : position;
    if (index < 0 || index >= arguments.length) {
      throw new Fault(
          position == LAST
              ? "a named field needs a Map or a record as the last argument"
              : "no argument " + position + ", counting from 0, among " + arguments.length);
    }
    Object value = arguments[index];
    for (int i = 0; i < steps.size(); i++) {
      value = enter(value, steps.get(i));
    }
    return value;
  }

  private static @Nullable Object enter(@Nullable Object holder, Step step) {
    if (holder instanceof Map<?, ?> map) {
      return valueOf(map, step);
    } else if (holder instanceof Record) {
      Map<String, Method> accessors = ACCESSORS.get(holder.getClass());
      Method accessor = accessors.get(step.name);
      if (accessor == null) {
        throw missing(step, Spelling.hint(step.name, accessors.keySet()));
      }
      return Inspector.invoke(accessor, holder);
    } else if (step.number >= 0 && holder instanceof List<?> list) {
      return list.get(within(step, list.size()));
    } else if (step.number >= 0 && holder != null && holder.getClass().isArray()) {
      return Array.get(holder, within(step, Array.getLength(holder)));
    }
    String type = holder == null ? "null" : "a " + holder.getClass().getSimpleName();
    throw missing(step, " in " + type + ": only maps, records, lists and arrays can be entered");
  }

  private static @Nullable Object valueOf(Map<?, ?> map, Step step) {
    List<Object> keys =
        step.number < 0 ? List.of(step.name) : List.of(step.number, (long) step.number, step.name);
    for (Object key : keys) {
      try {
        Object value = map.get(key);
        if (value != null || map.containsKey(key)) {
          return value;
        }
      } catch (ClassCastException otherKeyType) {
        // A sorted map rejects a key of another type, and the next spelling may fit.
      }
    }
    throw missing(step, Spelling.hint(step.name, map.keySet()));
  }

  private static int within(Step step, int size) {
    if (step.number >= size) {
      throw missing(step, " among " + size + " items");
    }
    return step.number;
  }

  private static Fault missing(Step step, String detail) {
    return new Fault("no value for " + Messages.quote(step.name) + detail);
  }
}
