package org.cookbook4j.acceptance.shipping;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cookbook4j.debugging.StackTraces;
import org.objenesis.strategy.InstantiatorStrategy;
import org.objenesis.strategy.StdInstantiatorStrategy;

/** Writes every sample to a folder, or reads and checks them all. It prints only what fails. */
public final class Shipper {
  private Shipper() {}

  /** Returns the flags with which Spark starts its JVMs, as far as they open the JDK. */
  public static List<String> sparkOpens() {
    return Stream.of(
            "java.lang",
            "java.lang.invoke",
            "java.lang.reflect",
            "java.io",
            "java.net",
            "java.nio",
            "java.util",
            "java.util.concurrent",
            "java.util.concurrent.atomic",
            "jdk.internal.ref",
            "sun.nio.ch",
            "sun.nio.cs",
            "sun.security.action",
            "sun.util.calendar")
        .map("--add-opens=java.base/%s=ALL-UNNAMED"::formatted)
        .toList();
  }

  /** Takes "write" or "read", then "java" or "kryo", then the folder. */
  public static void main(String[] arguments) throws Exception {
    Kryo kryo = arguments[1].equals("kryo") ? kryo() : null;
    List<Sample<?>> samples = Sample.all();
    for (int i = 0; i < samples.size(); i++) {
      Sample<?> sample = samples.get(i);
      Path file = Path.of(arguments[2], "sample" + i);
      try {
        if (arguments[0].equals("write")) {
          write(sample.make(), file, kryo);
        } else {
          sample.check(read(file, kryo));
        }
      } catch (Exception | AssertionError failure) {
        System.out.println(
            sample.make().getClass().getName() + ": " + StackTraces.rootCause(failure));
      }
    }
  }

  /** Sets Kryo up as Spark and Flink do. Its two versions name the default strategy differently. */
  private static Kryo kryo() throws ReflectiveOperationException {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(false);
    kryo.setReferences(true);
    InstantiatorStrategy strategy = kryo.getInstantiatorStrategy();
    strategy
        .getClass()
        .getMethod("setFallbackInstantiatorStrategy", InstantiatorStrategy.class)
        .invoke(strategy, new StdInstantiatorStrategy());
    return kryo;
  }

  private static void write(Object tool, Path file, Kryo kryo) throws Exception {
    OutputStream bytes = Files.newOutputStream(file);
    if (kryo == null) {
      try (var out = new ObjectOutputStream(bytes)) {
        out.writeObject(tool);
      }
    } else {
      try (var out = new Output(bytes)) {
        kryo.writeClassAndObject(out, tool);
      }
    }
  }

  private static Object read(Path file, Kryo kryo) throws Exception {
    try (InputStream bytes = Files.newInputStream(file)) {
      return kryo == null
          ? new ObjectInputStream(bytes).readObject()
          : kryo.readClassAndObject(new Input(bytes));
    }
  }
}
