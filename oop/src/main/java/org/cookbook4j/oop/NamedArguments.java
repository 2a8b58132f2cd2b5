package org.cookbook4j.oop;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.cookbook4j.common.Messages;
import org.cookbook4j.common.Spelling;
import org.cookbook4j.common.records.RecordBinder;
import org.cookbook4j.oop.reflect.Access;
import org.cookbook4j.oop.reflect.ArgumentTypes;
import org.cookbook4j.oop.reflect.ResolvedType;
import org.jspecify.annotations.Nullable;

/**
 * Builds a record or a plain class from a map of names to values, and reports every fault at once.
 *
 * <pre>{@code
 * jshell> record Server(String host, int port) {}
 * jshell> NamedArguments.of(Server.class).withDefaults(Map.of("port", 80)).create(Map.of("host", "example.org"))
 * Server[host=example.org, port=80]
 * }</pre>
 *
 * <p>A record is built by its canonical constructor. A class with a constructor of no parameters is
 * built by that, and then has its fields set, other than final and transient ones; a field that the
 * constructor leaves null is required. Any other class needs exactly one constructor that is not
 * private, compiled with {@code -parameters}. An {@code Optional} that is left out is empty.
 *
 * <p>Nothing is parsed: a value must have its type, items of collections included. The exception is
 * a whole number, which serves for any primitive number that holds it exactly. A constructor's own
 * unchecked exception comes through. An instance is immutable and thread-safe, and it is
 * serializable if its defaults are.
 */
@DefaultSerializer(JavaSerializer.class)
public final class NamedArguments<T> implements Serializable {
  private static final long serialVersionUID = 1;

  private static final Object ABSENT = new Object();

  private final Class<T> type;
  private final transient Constructor<?> constructor;

  /** The fields to set; empty if the constructor takes the arguments. */
  private final transient Map<String, Field> fields;

  private final transient Map<String, @Nullable Object> defaults;
  private final transient Map<String, Slot> slots;

  /** Each parameter's default, in order. */
  private final transient @Nullable Object[] presets;

  /** Any instance of {@code fitting} suits the parameter as it is. */
  private record Slot(int position, String name, ResolvedType type, Class<?> fitting) {
    Slot(int position, String name, ResolvedType type) {
      this(
          position,
          name,
          type,
          type.arguments().isEmpty() ? RecordBinder.boxed(type.raw()) : Void.class);
    }
  }

  private NamedArguments(
      Class<T> type,
      Constructor<?> constructor,
      Map<String, Field> fields,
      Map<String, Slot> slots,
      Map<String, @Nullable Object> defaults) {
    this.type = type;
    this.constructor = constructor;
    this.fields = fields;
    this.slots = slots;
    this.defaults = defaults;
    presets = slots.keySet().stream().map(name -> defaults.getOrDefault(name, ABSENT)).toArray();
  }

  /**
   * Returns a builder of {@code type}.
   *
   * @throws IllegalArgumentException if there is no way to build one by name
   */
  public static <T> NamedArguments<T> of(Class<T> type) {
    Constructor<?> constructor = Access.open(constructorOf(requireNonNull(type, "type")), type);
    ResolvedType owner = ResolvedType.of(type);
    Map<String, Field> fields = new LinkedHashMap<>();
    Map<String, ResolvedType> parameters = new LinkedHashMap<>();
    if (type.isRecord()) {
      for (RecordComponent component : type.getRecordComponents()) {
        parameters.put(component.getName(), owner.resolve(component.getGenericType()));
      }
    } else if (constructor.getParameterCount() > 0) {
      for (Parameter parameter : constructor.getParameters()) {
        parameters.put(parameter.getName(), owner.resolve(parameter.getParameterizedType()));
      }
    } else {
      Access.stateFields(type).stream()
          .filter(field -> !Modifier.isFinal(field.getModifiers()))
          .forEach(field -> fields.put(field.getName(), field));
      fields.forEach((name, field) -> parameters.put(name, owner.resolve(field.getGenericType())));
    }
    Map<String, Slot> slots = new LinkedHashMap<>();
    parameters.forEach(
        (name, parameter) -> slots.put(name, new Slot(slots.size(), name, parameter)));
    return new NamedArguments<>(type, constructor, fields, slots, Map.of());
  }

  private static Constructor<?> constructorOf(Class<?> type) {
    if (type.isRecord()) {
      return Access.binder(type).constructor();
    }
    if (Modifier.isAbstract(type.getModifiers())
        || type.isEnum()
        || (type.isMemberClass() && !Modifier.isStatic(type.getModifiers()))) {
      throw new IllegalArgumentException(
          "cannot build " + type.getName() + ": it is abstract, an enum or an inner class");
    }
    List<Constructor<?>> open = new ArrayList<>();
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (constructor.getParameterCount() == 0) {
        return constructor;
      }
      if (!Modifier.isPrivate(constructor.getModifiers())) {
        open.add(constructor);
      }
    }
    if (open.size() != 1 || !open.get(0).getParameters()[0].isNamePresent()) {
      throw new IllegalArgumentException(
          "cannot build "
              + type.getName()
              + ": it needs a constructor with no parameters, or a single one compiled with -parameters");
    }
    return open.get(0);
  }

  /**
   * Returns a copy that also uses these values for names that are left out. Every object that it
   * builds shares these values, so they should be immutable.
   *
   * @throws IllegalArgumentException listing every unknown and mistyped name
   */
  public NamedArguments<T> withDefaults(Map<String, ?> defaults) {
    List<String> problems = new ArrayList<>();
    @Nullable Object[] values = presets.clone();
    place(requireNonNull(defaults, "defaults"), values, problems);
    report(problems);
    Map<String, @Nullable Object> checked = new HashMap<>();
    slots.forEach((name, slot) -> checked.put(name, values[slot.position]));
    checked.values().removeIf(ABSENT::equals);
    return new NamedArguments<>(type, constructor, fields, slots, checked);
  }

  /**
   * Returns a new instance.
   *
   * @throws IllegalArgumentException listing every missing, unknown and mistyped name
   */
  public T create(Map<String, ?> arguments) {
    return create(presets.clone(), requireNonNull(arguments, "arguments"));
  }

  /** Takes a value for each parameter, in order, and the arguments that replace some of them. */
  T create(@Nullable Object[] values, Map<String, ?> arguments) {
    List<String> problems = new ArrayList<>();
    place(arguments, values, problems);
    Object blank = fields.isEmpty() ? null : Access.call(constructor::newInstance);
    for (int i = 0; i < values.length; i++) {
      if (ABSENT.equals(values[i])) {
        fillGaps(values, blank, problems);
        break;
      }
    }
    report(problems);
    return type.cast(
        Access.call(() -> blank == null ? constructor.newInstance(values) : fill(blank, values)));
  }

  int positionOf(String name) {
    return requireNonNull(slots.get(name)).position;
  }

  /** Returns what builds a record from its values and a new value for one of them. */
  BiFunction<@Nullable Object[], @Nullable Object, T> replacing(String name) {
    Slot slot = requireNonNull(slots.get(name));
    return (values, value) -> {
      List<String> problems = new ArrayList<>();
      place(slot, value, values, problems);
      report(problems);
      return type.cast(Access.call(() -> constructor.newInstance(values)));
    };
  }

  private void fillGaps(@Nullable Object[] values, @Nullable Object blank, List<String> problems) {
    for (Slot slot : slots.values()) {
      if (!ABSENT.equals(values[slot.position]) || isInitialized(blank, slot.name)) {
        continue;
      }
      if (slot.type.raw() == Optional.class) {
        values[slot.position] = Optional.empty();
      } else {
        problems.add("missing " + Messages.quote(slot.name));
      }
    }
  }

  private Object writeReplace() {
    return new Copy(type, defaults);
  }

  private record Copy(Class<?> type, Map<String, @Nullable Object> defaults)
      implements Serializable {
    private Object readResolve() {
      return of(type).withDefaults(defaults);
    }
  }

  private boolean isInitialized(@Nullable Object blank, String name) {
    Field field = fields.get(name);
    return field != null && Access.call(() -> field.get(blank) != null);
  }

  private Object fill(Object blank, @Nullable Object[] values) throws IllegalAccessException {
    for (Field field : fields.values()) {
      Object value = values[positionOf(field.getName())];
      if (!ABSENT.equals(value)) {
        field.set(blank, value);
      }
    }
    return blank;
  }

  private void place(Map<String, ?> given, @Nullable Object[] values, List<String> problems) {
    given.forEach(
        (name, value) -> {
          Slot slot = slots.get(name);
          if (slot == null) {
            problems.add(
                "unknown "
                    + Messages.quote(String.valueOf(name))
                    + Spelling.hint(name, slots.keySet()));
            return;
          }
          place(slot, value, values, problems);
        });
  }

  private static void place(
      Slot slot, @Nullable Object value, @Nullable Object[] values, List<String> problems) {
    if (slot.fitting.isInstance(value)) {
      values[slot.position] = value;
      return;
    }
    values[slot.position] = ArgumentTypes.adapt(value, slot.type.raw());
    ArgumentTypes.misfit(values[slot.position], slot.type)
        .ifPresent(
            misfit ->
                problems.add(
                    Messages.quote(slot.name) + " must be " + slot.type + ", not " + misfit));
  }

  private void report(List<String> problems) {
    if (!problems.isEmpty()) {
      Collections.sort(problems);
      throw new IllegalArgumentException(
          "cannot build " + type.getSimpleName() + ": " + String.join("; ", problems));
    }
  }
}
