package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.util.List;

/**
 * What a workbook's formula is worked out from, in the same form for every format.
 *
 * @param ranges the cells of its own sheet that it refers to; of a sum, only those that it adds.
 *     Defined names and other sheets are not followed.
 * @param isSum whether it adds up its ranges and nothing else, perhaps with a condition or rounded:
 *     {@code SUM}, {@code SUBTOTAL(9, ...)}, {@code SUMIF}, {@code SUMIFS} or {@code B4+B9}
 * @since 0.3.0
 */
@DefaultSerializer(JavaSerializer.class)
public record CellFormula(List<Range> ranges, boolean isSum) implements Serializable {
  /** Copies the list. */
  public CellFormula {
    ranges = List.copyOf(requireNonNull(ranges, "ranges"));
  }

  /** A block of cells, with both ends in it. Lines count from 1 and columns from 0, as in a row. */
  @DefaultSerializer(JavaSerializer.class)
  public record Range(long firstLine, long lastLine, int firstColumn, int lastColumn)
      implements Serializable {}
}
