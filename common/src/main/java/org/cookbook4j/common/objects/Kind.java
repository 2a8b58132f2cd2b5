package org.cookbook4j.common.objects;

import java.io.File;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Member;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URL;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.Provider;
import java.time.Clock;
import java.time.ZoneId;
import java.time.chrono.Chronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DecimalStyle;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.WeekFields;
import java.time.zone.ZoneRules;
import java.util.Base64;
import java.util.Collection;
import java.util.Currency;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;

/** What the instances of a class are, which decides where their parts are found. */
public enum Kind {
  /** A value that cannot change, or that stands for something global, such as a logger. */
  CONSTANT,
  /** An array. */
  ARRAY,
  /** A {@link Map}, from the JDK or not. */
  MAP,
  /** A {@link Collection}, from the JDK or not. */
  COLLECTION,
  /** A {@link Map.Entry}. */
  ENTRY,
  /** Any other object of the JDK. Its fields are closed, so {@link JdkObjects} reads it. */
  JDK_OBJECT,
  /** A lambda or a proxy, which is behaviour and not data. */
  FUNCTION,
  /** Any other object, records included. Its parts are its fields. */
  PLAIN;

  /** Every class of the JDK under one of these is a constant. */
  private static final List<Class<?>> CONSTANT_FAMILIES =
      List.of(
          BigDecimal.class,
          BigInteger.class,
          MathContext.class,
          TemporalAccessor.class,
          TemporalAmount.class,
          TemporalField.class,
          ZoneId.class,
          ZoneRules.class,
          Clock.class,
          Chronology.class,
          DateTimeFormatter.class,
          DecimalStyle.class,
          WeekFields.class,
          FileTime.class,
          UUID.class,
          Locale.class,
          Currency.class,
          ResourceBundle.class,
          Charset.class,
          CodingErrorAction.class,
          ByteOrder.class,
          HexFormat.class,
          Base64.Encoder.class,
          Base64.Decoder.class,
          Pattern.class,
          Path.class,
          FileSystem.class,
          File.class,
          URI.class,
          URL.class,
          InetAddress.class,
          InetSocketAddress.class,
          OptionalInt.class,
          OptionalLong.class,
          OptionalDouble.class,
          Class.class,
          Package.class,
          Module.class,
          Member.class,
          Type.class,
          MethodType.class,
          MethodHandle.class,
          VarHandle.class,
          StackTraceElement.class,
          System.Logger.class,
          Provider.class,
          Runtime.class,
          Runtime.Version.class);

  /** These are named in text because a small runtime may lack their modules. */
  private static final Set<String> CONSTANTS_OF_OTHER_MODULES =
      Set.of(
          "java.util.logging.Logger",
          "java.util.logging.LogManager$RootLogger",
          "java.util.logging.Level",
          "javax.xml.namespace.QName",
          "java.net.http.HttpHeaders");

  private static final ClassCache<Kind> KINDS = new ClassCache<>(Kind::classify);

  /** Returns the kind of the objects whose class is exactly {@code type}. */
  public static Kind of(Class<?> type) {
    return KINDS.get(type);
  }

  /** Tells whether this is a map or a collection. */
  public boolean isContainer() {
    return this == MAP || this == COLLECTION;
  }

  private static Kind classify(Class<?> type) {
    if (type.isArray()) {
      return ARRAY;
    } else if (Classes.isScalar(type) || (Classes.isJdk(type) && isJdkConstant(type))) {
      return CONSTANT;
    } else if (Map.class.isAssignableFrom(type)) {
      return MAP;
    } else if (Collection.class.isAssignableFrom(type)) {
      return COLLECTION;
    } else if (Map.Entry.class.isAssignableFrom(type)) {
      return ENTRY;
    } else if (type.isHidden() || Proxy.isProxyClass(type)) {
      return FUNCTION;
    }
    return Classes.isJdk(type) ? JDK_OBJECT : PLAIN;
  }

  private static boolean isJdkConstant(Class<?> type) {
    return CONSTANT_FAMILIES.stream().anyMatch(family -> family.isAssignableFrom(type))
        || CONSTANTS_OF_OTHER_MODULES.contains(type.getName());
  }
}
