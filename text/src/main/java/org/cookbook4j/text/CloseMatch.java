package org.cookbook4j.text;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;

/**
 * A word or name that {@link CloseMatches} found.
 *
 * @param text the word or name, spelled as in the list
 * @param score how well it fits the query, from 0 to 1. It is a likeness, not a probability.
 * @since 0.3.0
 */
@DefaultSerializer(JavaSerializer.class)
public record CloseMatch(String text, double score) implements Serializable {
  /** Checks that there is a text. */
  public CloseMatch {
    requireNonNull(text, "text");
  }
}
