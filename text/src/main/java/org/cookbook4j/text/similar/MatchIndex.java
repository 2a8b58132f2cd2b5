package org.cookbook4j.text.similar;

import java.util.List;
import org.cookbook4j.text.CloseMatch;

/** A list of texts that can be searched for those nearest to a query. */
public interface MatchIndex {
  /** Returns up to {@code count} texts that score {@code cutoff} or more, the best first. */
  List<CloseMatch> best(String query, int count, double cutoff);

  /** Returns the cutoff for a caller who gives none. */
  double defaultCutoff();
}
