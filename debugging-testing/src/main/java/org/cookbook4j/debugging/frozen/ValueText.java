package org.cookbook4j.debugging.frozen;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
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
import java.util.stream.IntStream;
import org.cookbook4j.common.Messages;
import org.cookbook4j.common.objects.Classes;
import org.cookbook4j.common.objects.Inspector;
import org.cookbook4j.common.objects.Kind;
import org.cookbook4j.common.objects.LazyLoading;
import org.cookbook4j.common.objects.LazyLoading.Unloaded;
import org.cookbook4j.common.objects.Libraries;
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

  private final Version version;
  private final boolean goesByNames;
  private final Scrubber scrubber;
  private final IdentityHashMap<Object, Integer> path = new IdentityHashMap<>();
  private int partsLeft = MOST_PARTS;

  /** Says that a value cannot be written. An object's own text may still stand in for it. */
  static final class Refusal extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String type;
    private final String reason;
    private String path = "";

    Refusal(Object value, String reason) {
      this.type = value.getClass().getName();
      this.reason = reason;
    }

    @Override
    public String getMessage() {
      return "cannot freeze a "
          + type
          + (path.isEmpty() ? "" : " at root" + path)
          + ": "
          + reason
          + ". Map it to a record, list, map or string first";
    }
  }

  ValueText(Version version, Scrubber scrubber) {
    this.version = version;
    this.goesByNames = version.compareTo(Version.FOUR) < 0;
    this.scrubber = scrubber;
  }

  Phrase of(@Nullable Object given) {
    Object value = given == null || goesByNames ? given : LazyLoading.peek(given);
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
    if (given != null && value instanceof Unloaded unloaded) {
      return unloaded(given, unloaded);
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

  /** Writes a part, and tells a refusal the step that leads to it. */
  private Phrase of(@Nullable Object part, Supplier<String> step) {
    try {
      return of(part);
    } catch (Refusal refusal) {
      refusal.path = step.get() + refusal.path;
      throw refusal;
    }
  }

  /** A proxy is an instance of its entity's class, so a rule for that class can hide its key. */
  private Phrase unloaded(Object lazy, Unloaded unloaded) {
    List<Phrase> parts = new ArrayList<>();
    unloaded.known().forEach((name, part) -> field(lazy, name, () -> part).ifPresent(parts::add));
    return Phrase.of("unloaded " + TypeNames.of(unloaded.type()) + "[", parts, "]");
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
      case PLAIN -> {
        Map<?, ?> view = goesByNames ? OldNameRules.asMap(value) : Libraries.asMap(value);
        yield view == null ? plain(value) : map("asMap{", view);
      }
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
                        : of(Array.get(array, i), () -> "[" + i + "]"))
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
    String key = of(entry.getKey(), () -> ".keySet()").flat();
    return of(entry.getValue(), () -> "[" + Numbering.blind(TypeNames.shortened(key)) + "]")
        .labelled(key + "=");
  }

  private Phrase collection(Collection<?> collection) {
    record Item(@Nullable Object value, Phrase phrase) {}
    List<Item> items = new ArrayList<>();
    collection.forEach(item -> items.add(new Item(item, of(item, () -> "[" + items.size() + "]"))));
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
    for (Field field : stateFields(thrown)) {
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
    String early = goesByNames ? ownText(value) : null;
    try {
      if (host != null && host.isInterface()) {
        throw new Refusal(value, NO_CONTENT);
      }
      return Phrase.of(name + "[", fields(value), "]");
    } catch (Refusal refusal) {
      String text = goesByNames ? early : ownText(value);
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

  /** Versions 2 and 3 asked every object, which filled a field that caches the text. */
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
    } else if (goesByNames && OldNameRules.hidesItsItems(type, stateFields(value))) {
      throw new Refusal(value, "it lists its items neither as a map nor as a collection");
    } else if (Classes.hasState(Classes.jdkAncestor(type))) {
      parts.addAll(jdkParts(value));
    }
    for (Field field : stateFields(value)) {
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
            ? of(value, () -> "." + name)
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

  /** A public record shows its components even where its package is not open. */
  private List<Phrase> components(Object value, Class<?> closed) {
    List<Phrase> parts = new ArrayList<>();
    boolean showsAny = false;
    for (RecordComponent component :
        closed.isRecord() ? closed.getRecordComponents() : new RecordComponent[0]) {
      Method accessor = INSPECTOR.accessor(component);
      if (accessor != null) {
        showsAny = true;
        field(value, component.getName(), () -> Inspector.invoke(accessor, value))
            .ifPresent(parts::add);
      }
    }
    if (!showsAny) {
      throw new Refusal(
          value, closed.getPackageName() + " is not open to org.cookbook4j.debugging");
    }
    return parts;
  }

  private List<Field> stateFields(Object value) {
    return INSPECTOR.fields(value.getClass()).stream()
        .filter(
            field -> goesByNames ? OldNameRules.isRecorded(field) : INSPECTOR.isState(field, value))
        .toList();
  }
}
