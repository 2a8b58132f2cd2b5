package org.cookbook4j.oop.proxy;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedTransferQueue;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cookbook4j.common.objects.Classes;
import org.cookbook4j.common.records.RecordBinder;
import org.cookbook4j.oop.reflect.Access;
import org.cookbook4j.oop.reflect.ResolvedType;
import org.jspecify.annotations.Nullable;

/** The zero or empty value of each of the JDK's types that has one. */
public final class EmptyValues {
  private static final Map<Class<?>, Object> ZEROS =
      Stream.<Object>of(false, '\0', (byte) 0, (short) 0, 0, 0L, 0f, 0d)
          .collect(Collectors.toMap(Object::getClass, zero -> zero));

  /** A bounded queue cannot be made without a bound, and any modest one will do. */
  private static final int USUAL_BOUND = 16;

  private static final Map<Class<?>, Supplier<?>> MAKERS = new HashMap<>();

  static {
    ZEROS.forEach((type, zero) -> register(() -> zero, type));
    register(() -> "", String.class, CharSequence.class);
    register(StringBuilder::new, StringBuilder.class);
    register(BitSet::new, BitSet.class);
    register(ConcurrentHashMap::newKeySet, ConcurrentHashMap.KeySetView.class);
    register(() -> new ArrayBlockingQueue<>(USUAL_BOUND), ArrayBlockingQueue.class);
    register(() -> IntStream.empty().iterator(), PrimitiveIterator.OfInt.class);
    register(() -> LongStream.empty().iterator(), PrimitiveIterator.OfLong.class);
    register(() -> DoubleStream.empty().iterator(), PrimitiveIterator.OfDouble.class);
    register(() -> 0, Number.class);
    register(() -> BigInteger.ZERO, BigInteger.class);
    register(() -> BigDecimal.ZERO, BigDecimal.class);
    register(() -> Duration.ZERO, Duration.class);
    register(Optional::empty, Optional.class);
    register(OptionalInt::empty, OptionalInt.class);
    register(OptionalLong::empty, OptionalLong.class);
    register(OptionalDouble::empty, OptionalDouble.class);
    register(Stream::empty, Stream.class);
    register(IntStream::empty, IntStream.class);
    register(LongStream::empty, LongStream.class);
    register(DoubleStream::empty, DoubleStream.class);
    register(Collections::emptyIterator, Iterator.class);
    register(Collections::emptyListIterator, ListIterator.class);
    register(Collections::emptyEnumeration, Enumeration.class);
    register(Spliterators::emptySpliterator, Spliterator.class);
    register(InputStream::nullInputStream, InputStream.class);
    register(OutputStream::nullOutputStream, OutputStream.class);
    register(Reader::nullReader, Reader.class);
    register(Writer::nullWriter, Writer.class);
  }

  /** The first of these that is of a wanted collection or map interface serves for it. */
  private static final List<Class<?>> CONTAINERS =
      List.of(
          ArrayList.class,
          LinkedHashSet.class,
          TreeSet.class,
          ArrayDeque.class,
          LinkedBlockingDeque.class,
          LinkedTransferQueue.class,
          LinkedHashMap.class,
          TreeMap.class,
          ConcurrentHashMap.class,
          ConcurrentSkipListMap.class);

  private EmptyValues() {}

  private static void register(Supplier<?> maker, Class<?>... types) {
    for (Class<?> type : types) {
      MAKERS.put(type, maker);
    }
  }

  /** Returns the zero of a primitive or its wrapper, and null for any other type. */
  static @Nullable Object zero(Class<?> type) {
    return ZEROS.get(RecordBinder.boxed(type));
  }

  /** Returns what makes an empty {@code type}: a new one each time, if it can be changed. */
  public static Optional<Supplier<?>> maker(Class<?> type) {
    if (type.isArray()) {
      return Optional.of(() -> Array.newInstance(type.getComponentType(), 0));
    }
    boolean isContainer =
        type == Iterable.class
            || Collection.class.isAssignableFrom(type)
            || Map.class.isAssignableFrom(type);
    if (!isContainer || !Classes.isJdk(type) || MAKERS.containsKey(type)) {
      return Optional.ofNullable(MAKERS.get(RecordBinder.boxed(type)));
    }
    return Stream.concat(Stream.of(type), CONTAINERS.stream().filter(type::isAssignableFrom))
        .filter(container -> !Modifier.isAbstract(container.getModifiers()))
        .flatMap(container -> Arrays.stream(container.getConstructors()))
        .filter(constructor -> constructor.getParameterCount() == 0)
        .findFirst()
        .map(constructor -> () -> Access.call(constructor::newInstance));
  }

  /** Returns what makes an empty {@code EnumSet} or {@code EnumMap}, if the key type is known. */
  @SuppressWarnings({"unchecked", "rawtypes"}) // The key type is an enum that only run time knows.
  public static Optional<Supplier<?>> enumContainerMaker(ResolvedType type) {
    boolean isSet = type.raw() == EnumSet.class;
    if ((!isSet && type.raw() != EnumMap.class) || !type.argument(0).raw().isEnum()) {
      return Optional.empty();
    }
    Class<? extends Enum> keys = type.argument(0).raw().asSubclass(Enum.class);
    return Optional.of(() -> isSet ? EnumSet.noneOf(keys) : new EnumMap<>(keys));
  }
}
