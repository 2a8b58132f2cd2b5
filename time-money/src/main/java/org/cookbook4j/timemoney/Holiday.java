package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.time.LocalDate;

/**
 * One holiday in one year.
 *
 * @param name its name, in English when it comes from a country's calendar
 * @param date the day on which it falls
 * @param observed the day off, which is another day when the holiday is moved
 */
@DefaultSerializer(JavaSerializer.class)
public record Holiday(String name, LocalDate date, LocalDate observed) implements Serializable {
  /** Creates a holiday. No component may be null. */
  public Holiday {
    requireNonNull(name, "name");
    requireNonNull(date, "date");
    requireNonNull(observed, "observed");
  }
}
