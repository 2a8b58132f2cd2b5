package org.cookbook4j.oop;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import org.cookbook4j.common.objects.ClassCache;
import org.cookbook4j.common.records.RecordBinder;
import org.cookbook4j.oop.reflect.Access;
import org.jspecify.annotations.NullUnmarked;
import org.jspecify.annotations.Nullable;

/**
 * Treats any record as a tuple with named items.
 *
 * <pre>{@code
 * jshell> record Book(String title, int year) {}
 * jshell> Records.with(new Book("Emma", 1815), Book::year, 1816)
 * Book[title=Emma, year=1816]
 * jshell> Records.toMap(new Book("Emma", 1815))
 * {title=Emma, year=1815}
 * }</pre>
 *
 * <p>Conversions are shallow, keep the order of the components, and allow nulls. Records are built
 * by their canonical constructor, so its checks run, after those of {@link NamedArguments}.
 */
public final class Records {
  private static final ClassCache<RecordBinder<?>> BINDERS = new ClassCache<>(Access::binder);
  private static final ClassCache<NamedArguments<?>> BUILDERS =
      new ClassCache<>(NamedArguments::of);

  /** The latest use of each class of method reference. */
  private static final ClassCache<AtomicReference<@Nullable Replacer>> REPLACERS =
      new ClassCache<>(lambda -> new AtomicReference<>());

  private static final ClassCache<Copier> COPIERS = new ClassCache<>(Copier::of);

  private Records() {}

  /**
   * What copies the records of one class.
   *
   * @param fields by the position of their components; an accessor may mask or dress up its
   *     component, so it is called only where the fields are not open, and this is empty
   */
  private record Copier(NamedArguments<?> builder, List<Field> fields) {
    static Copier of(Class<?> type) {
      NamedArguments<?> builder = BUILDERS.get(type);
      List<Field> fields = new ArrayList<>(Access.INSPECTOR.fields(type));
      fields.sort(Comparator.comparing(field -> builder.positionOf(field.getName())));
      return new Copier(builder, fields);
    }

    @Nullable Object[] valuesOf(Record record) {
      @Nullable Object[] values =
          fields.isEmpty() ? toList(record).toArray() : new Object[fields.size()];
      for (int i = 0; i < fields.size(); i++) {
        values[i] = Access.INSPECTOR.read(fields.get(i), record);
      }
      return values;
    }
  }

  /** Replaces one component in the records of one class. */
  private record Replacer(
      Class<?> type, Copier copier, BiFunction<@Nullable Object[], @Nullable Object, ?> builder) {}

  /** A method reference to a record's accessor, such as {@code Book::year}. */
  @FunctionalInterface
  public interface Accessor<R extends Record, V extends @Nullable Object> extends Serializable {
    /** Returns the component. */
    V get(R record);
  }

  /** Returns the names of the components. */
  public static List<String> names(Class<? extends Record> type) {
    return BINDERS.get(requireNonNull(type, "type")).names();
  }

  /** Returns a new, modifiable map of the components by name. */
  @NullUnmarked // JShell 25 cannot show a result with a @Nullable type argument.
  public static Map<String, Object> toMap(Record record) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    List<@Nullable Object> items = toList(record);
    names(record.getClass()).forEach(name -> values.put(name, items.get(values.size())));
    return values;
  }

  /** Returns a new, modifiable list of the components. */
  @NullUnmarked // As for toMap.
  public static List<Object> toList(Record record) {
    return new ArrayList<>(
        BINDERS.get(requireNonNull(record, "record").getClass()).valuesOf(record));
  }

  /**
   * Returns a record with these components.
   *
   * @throws IllegalArgumentException listing every missing, unknown and mistyped name
   */
  public static <R extends Record> R fromMap(Class<R> type, Map<String, ?> values) {
    return requireNonNull(type, "type")
        .cast(BUILDERS.get(type).create(requireNonNull(values, "values")));
  }

  /**
   * Returns a record with these components, in order.
   *
   * @throws IllegalArgumentException if there are too few or too many, or some are mistyped
   */
  public static <R extends Record> R fromList(Class<R> type, List<?> values) {
    List<String> names = names(type);
    if (requireNonNull(values, "values").size() != names.size()) {
      throw new IllegalArgumentException(
          type.getSimpleName()
              + " takes "
              + names.size()
              + " values "
              + names
              + ", not "
              + values.size());
    }
    Map<String, @Nullable Object> named = new HashMap<>();
    values.forEach(value -> named.put(names.get(named.size()), value));
    return fromMap(type, named);
  }

  /**
   * Returns a copy with one component changed.
   *
   * @throws IllegalArgumentException if {@code component} is a lambda, or refers to another method
   */
  public static <R extends Record, V extends @Nullable Object> R with(
      R record, Accessor<R, V> component, V value) {
    AtomicReference<@Nullable Replacer> known =
        REPLACERS.get(requireNonNull(component, "component").getClass());
    Class<? extends Record> type = requireNonNull(record, "record").getClass();
    Replacer replacer = known.get();
    if (replacer == null || replacer.type != type) {
      Copier copier = COPIERS.get(type);
      replacer = new Replacer(type, copier, copier.builder.replacing(nameOf(component, type)));
      known.set(replacer);
    }
    return like(record, replacer.builder.apply(replacer.copier.valuesOf(record), value));
  }

  /** Returns a copy with several components changed at once, so that only the result is checked. */
  public static <R extends Record> R with(R record, Map<String, ?> changes) {
    Copier copier = COPIERS.get(requireNonNull(record, "record").getClass());
    return like(
        record, copier.builder.create(copier.valuesOf(record), requireNonNull(changes, "changes")));
  }

  @SuppressWarnings("unchecked") // Records are final, so the class of an R is R.
  private static <R extends Record> R like(R record, Object copy) {
    return (R) record.getClass().cast(copy);
  }

  /** The serial form of a method reference is the one public account of what it refers to. */
  private static String nameOf(Accessor<?, ?> accessor, Class<?> record) {
    Class<?> lambda = accessor.getClass();
    if (lambda.isSynthetic()
        && Access.call(
                () ->
                    Access.open(lambda.getDeclaredMethod("writeReplace"), lambda).invoke(accessor))
            instanceof SerializedLambda form
        && form.getCapturedArgCount() == 0
        && form.getImplMethodSignature().startsWith("()")
        && BINDERS.get(record).names().contains(form.getImplMethodName())) {
      return form.getImplMethodName();
    }
    throw new IllegalArgumentException(
        "component must be a method reference to one of "
            + record.getSimpleName()
            + "'s accessors "
            + BINDERS.get(record).names()
            + ", and not a lambda. The compiler also makes a lambda of a reference on an"
            + " intersection type, such as R extends Record & Named; there, give the name in a map");
  }
}
