package org.cookbook4j.debugging.frozen;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cookbook4j.common.Messages;
import org.cookbook4j.common.objects.Classes;
import org.cookbook4j.common.objects.Contents;
import org.cookbook4j.common.objects.Inspector;
import org.cookbook4j.common.objects.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value as the records do from version 2 on: two values that a user could tell apart get
 * different texts, and equal values get the same text in any JVM. A value that has none is refused.
 */
final class ValueText {
  private static final int DEEPEST = 200;
  private static final int MOST_PARTS = 2_000_000;
  private static final String NO_CONTENT = "a function or a proxy has no content to compare";
  private static final Inspector INSPECTOR = new Inspector(member -> member.trySetAccessible());

  /** The usual names of numbers that only remember a hash or count changes. */
  private static final Pattern COUNTER = Pattern.compile("(?i)_?(hash|hashCode|modCount)");

  private final Version version;
  private final Scrubber scrubber;
  private final IdentityHashMap<Object, Integer> path = new IdentityHashMap<>();
  private int partsLeft = MOST_PARTS;

  /** Says that a value cannot be written. An object's own text may still stand in for it. */
  static final class Refusal extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    Refusal(Object value, String cause) {
      super(
          "cannot freeze a "
              + value.getClass().getName()
              + ": "
              + cause
              + ". Map it to a record, list, map or string first");
    }
  }

  ValueText(Version version, Scrubber scrubber) {
    this.version = version;
    this.scrubber = scrubber;
  }

  Phrase of(@Nullable Object value) {
    if (value == null) {
      return Phrase.of("null");
    } else if (--partsLeft < 0 || path.size() > DEEPEST) {
      throw new IllegalArgumentException(
          "cannot freeze a value over the limit of "
              + DEEPEST
              + " levels or "
              + MOST_PARTS
              + " parts");
    } else if (Classes.isScalar(value.getClass())) {
      return Phrase.of(scalar(value));
    }
    Integer level = path.putIfAbsent(value, path.size());
    if (level != null) {
      return Phrase.of("<cycle, " + (path.size() - level) + " up>");
    }
    try {
      return composite(value);
    } finally {
      path.remove(value);
    }
  }

  private String scalar(Object value) {
    if (value instanceof String text) {
      return '"' + scrubber.apply(text, version, Literals::escape) + '"';
    } else if (value instanceof Enum<?> constant) {
      return TypeNames.of(constant.getDeclaringClass()) + "." + constant.name();
    } else if (value instanceof Character) {
      return "'" + Literals.escape(value.toString()) + "'";
    } else if (value instanceof Double || value instanceof Float) {
      return Literals.shortest((Number) value) + (value instanceof Float ? "f" : "");
    } else if (value instanceof Byte || value instanceof Short) {
      return (value instanceof Byte ? "(byte) " : "(short) ") + value;
    }
    return value instanceof Long ? value + "L" : value.toString();
  }

  private Phrase composite(Object value) {
    if (value instanceof Throwable thrown) {
      return exception(thrown);
    }
    return switch (Kind.of(value.getClass())) {
      case ARRAY -> array(value);
      case MAP -> map("{", (Map<?, ?>) value);
      case COLLECTION -> collection((Collection<?>) value);
      case ENTRY -> Phrase.of("entry(", List.of(pair((Map.Entry<?, ?>) value)), ")");
      case CONSTANT, JDK_OBJECT -> ofJdk(value);
      case FUNCTION -> throw new Refusal(value, NO_CONTENT);
      case CONTAINER -> {
        Map<?, ?> view = Contents.asMap(value, INSPECTOR);
        yield view == null ? plain(value) : map("asMap{", view);
      }
      case PLAIN -> plain(value);
    };
  }

  /** The array's type says what its primitives are, so they need no suffix. */
  private Phrase array(Object array) {
    boolean isBare = array instanceof byte[] || array instanceof short[] || array instanceof long[];
    List<Phrase> items =
        IntStream.range(0, Array.getLength(array))
            .mapToObj(
                i ->
                    isBare
                        ? Phrase.of(String.valueOf(Array.get(array, i)))
                        : of(Array.get(array, i)))
            .toList();
    return Phrase.of(TypeNames.of(array.getClass()) + "{", items, "}");
  }

  private Phrase map(String opening, Map<?, ?> map) {
    List<Phrase> entries = new ArrayList<>();
    map.entrySet().forEach(entry -> entries.add(pair(entry)));
    return Orders.isOrdered(map, version)
        ? Phrase.of(opening, entries, "}")
        : Phrase.sorted(opening, entries, "}");
  }

  private Phrase pair(Map.Entry<?, ?> entry) {
    return of(entry.getValue()).labelled(of(entry.getKey()).flat() + "=");
  }

  private Phrase collection(Collection<?> collection) {
    record Item(@Nullable Object value, Phrase phrase) {}
    List<Item> items = new ArrayList<>();
    collection.forEach(item -> items.add(new Item(item, of(item))));
    Comparator<Object> priority = Orders.priority(collection);
    if (priority != null) {
      items.sort(
          Comparator.comparing(Item::value, priority)
              .thenComparing(item -> Numbering.blind(item.phrase.flat())));
    }
    String kind =
        collection instanceof List<?>
            ? ""
            : collection instanceof Set<?>
                ? "set"
                : collection instanceof Queue<?> ? "queue" : "collection";
    List<Phrase> phrases = items.stream().map(Item::phrase).toList();
    return priority != null || Orders.isOrdered(collection, version)
        ? Phrase.of(kind + "[", phrases, "]")
        : Phrase.sorted(kind + "[", phrases, "]");
  }

  private Phrase ofJdk(Object value) {
    if (value instanceof Optional<?> optional) {
      return Phrase.of("Optional[", optional.stream().map(this::of).toList(), "]");
    }
    Class<?> host = value instanceof Class<?> type ? hostOf(type) : null;
    if (host != null) {
      return ofJdk(host);
    }
    return Phrase.of(TypeNames.of(JdkText.publicType(value)) + "(", jdkParts(value), ")");
  }

  private List<Phrase> jdkParts(Object value) {
    Map<String, @Nullable Object> parts = JdkText.partsOf(value);
    if (parts == null) {
      throw new Refusal(value, "the JDK does not show all of its content");
    } else if (parts.get(JdkText.MAIN) instanceof String text
        && Kind.of(value.getClass()) == Kind.CONSTANT
        && !(value instanceof Comparable<?>)
        && Literals.holdsIdentityHash(value, text)) {
      throw new Refusal(value, "its text " + Messages.quote(text) + " holds an identity hash");
    }
    List<Phrase> phrases = new ArrayList<>();
    parts.forEach((name, part) -> phrases.add(of(part).labelled(name.isEmpty() ? "" : name + "=")));
    return phrases;
  }

  private Phrase exception(Throwable thrown) {
    List<Phrase> parts = new ArrayList<>();
    if (thrown.getMessage() != null) {
      parts.add(of(thrown.getMessage()));
    }
    if (version != Version.TWO) {
      JdkExceptions.partsOf(thrown)
          .forEach((name, part) -> parts.add(of(part).labelled(name + "=")));
    }
    for (Field field : stateFields(thrown.getClass())) {
      try {
        field(thrown, field.getName(), () -> INSPECTOR.read(field, thrown)).ifPresent(parts::add);
      } catch (Refusal unwritable) {
        // An exception often keeps the parser or the connection that threw it.
        parts.add(Phrase.of(field.getName() + "=<not recorded>"));
      }
    }
    if (thrown.getCause() != null) {
      parts.add(of(thrown.getCause()).labelled("cause="));
    }
    for (Throwable suppressed : thrown.getSuppressed()) {
      parts.add(of(suppressed).labelled("suppressed="));
    }
    return Phrase.of(TypeNames.of(thrown.getClass()) + "(", parts, ")");
  }

  /** Fields come first, since a {@code toString} may leave some out. */
  private Phrase plain(Object value) {
    Class<?> host = hostOf(value.getClass());
    Optional<Object> target = host == null ? Optional.empty() : targetOf(value, host);
    if (target.isPresent()) {
      return of(target.get());
    }
    String name = TypeNames.of(host == null ? value.getClass() : host);
    String text = ownText(value);
    try {
      if (host != null && host.isInterface()) {
        throw new Refusal(value, NO_CONTENT);
      }
      return Phrase.of(name + "[", fields(value), "]");
    } catch (Refusal refusal) {
      if (text == null || holdsAddress(value, text) || scrubber.hidesAFieldOf(value)) {
        throw refusal;
      }
      return Phrase.of(name + "(" + scalar(text) + ")");
    }
  }

  private @Nullable Class<?> hostOf(Class<?> type) {
    return version == Version.TWO ? null : Generated.hostOf(type);
  }

  /** A generated wrapper is an empty shell, and all of its content is in the object it wraps. */
  private static Optional<Object> targetOf(Object generated, Class<?> host) {
    return INSPECTOR.fields(generated.getClass()).stream()
        .filter(field -> field.getDeclaringClass() == generated.getClass())
        .map(field -> INSPECTOR.read(field, generated))
        .filter(held -> host.isInstance(held) && held != generated)
        .findFirst();
  }

  /** A mock's text has its identity hash in decimal. */
  private boolean holdsAddress(Object value, String text) {
    return Literals.holdsIdentityHash(value, text)
        || (version != Version.TWO
            && text.contains(Integer.toString(System.identityHashCode(value))));
  }

  /**
   * Asking for the text also fills a field that caches it, which is then filled in equal objects.
   */
  private static @Nullable String ownText(Object value) {
    Method toString = Classes.publicMethod(value.getClass(), "toString");
    boolean isOwn =
        toString != null
            && !Classes.isJdk(toString.getDeclaringClass())
            && !(value instanceof Record);
    try {
      return isOwn ? value.toString() : null;
    } catch (StackOverflowError cyclic) {
      return null;
    }
  }

  private List<Phrase> fields(Object value) {
    Class<?> type = value.getClass();
    List<Phrase> parts = new ArrayList<>();
    Class<?> closed = INSPECTOR.closedClass(type);
    if (closed != null) {
      return components(value, closed);
    } else if (Kind.of(type) == Kind.CONTAINER && !storesInPlainSight(type)) {
      throw new Refusal(value, "it lists its items neither as a map nor as a collection");
    } else if (Classes.hasState(Classes.jdkAncestor(type))) {
      parts.addAll(jdkParts(value));
    }
    for (Field field : stateFields(type)) {
      field(value, field.getName(), () -> INSPECTOR.read(field, value)).ifPresent(parts::add);
    }
    return parts;
  }

  /** A masked field still shows whether it is null. */
  private Optional<Phrase> field(Object holder, String name, Supplier<@Nullable Object> reader) {
    Optional<FieldRule> rule = scrubber.ruleFor(holder, name);
    if (rule.isPresent() && rule.get().mask().isEmpty()) {
      return Optional.empty();
    }
    Object value = reader.get();
    Phrase phrase =
        rule.isEmpty() || value == null
            ? of(value)
            : masked(value, rule.get().mask().orElseThrow());
    return Optional.of(phrase.labelled(name + "="));
  }

  /** An identifier is the same whether it is held as a number or as text. */
  private Phrase masked(Object value, String mask) {
    if (!scrubber.numbered().contains(mask)) {
      return Phrase.of(Literals.escape(mask));
    }
    boolean isPlain = Kind.of(value.getClass()) == Kind.CONSTANT;
    return Phrase.of(
        Numbering.mark(
            mask,
            isPlain ? value.toString() : new ValueText(version, Scrubber.NONE).of(value).flat()));
  }

  /** An array has spare room and a hash order, and a transient field may be all that there is. */
  private static boolean storesInPlainSight(Class<?> container) {
    List<Field> fields = stateFields(container);
    return fields.stream().noneMatch(field -> field.getType().isArray())
        && fields.stream().anyMatch(field -> !Classes.isScalar(field.getType()));
  }

  /** A public record shows its components even where its package is not open. */
  private List<Phrase> components(Object value, Class<?> closed) {
    List<Phrase> parts = new ArrayList<>();
    boolean showsAny = false;
    for (RecordComponent component :
        closed.isRecord() ? closed.getRecordComponents() : new RecordComponent[0]) {
      Method accessor = INSPECTOR.method(closed, component.getName());
      if (accessor != null) {
        showsAny = true;
        field(value, component.getName(), () -> INSPECTOR.invoke(accessor, value))
            .ifPresent(parts::add);
      }
    }
    if (!showsAny) {
      throw new Refusal(
          value, closed.getPackageName() + " is not open to org.cookbook4j.debugging");
    }
    return parts;
  }

  private static List<Field> stateFields(Class<?> type) {
    return INSPECTOR.fields(type).stream()
        .filter(field -> !field.isSynthetic() && !Modifier.isTransient(field.getModifiers()))
        .filter(field -> type.isRecord() || !isCache(field))
        .toList();
  }

  /** A hash that is text is a digest, and so is data. */
  private static boolean isCache(Field field) {
    String name = field.getName();
    return name.startsWith("cached")
        || (field.getType() == int.class && COUNTER.matcher(name).matches());
  }
}
