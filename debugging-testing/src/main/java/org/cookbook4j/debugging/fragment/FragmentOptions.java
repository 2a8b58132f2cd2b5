package org.cookbook4j.debugging.fragment;

import java.util.List;
import javax.lang.model.SourceVersion;
import org.cookbook4j.common.Messages;

/**
 * What the caller says that every document takes for granted.
 *
 * @param imports each as it stands after the keyword
 */
public record FragmentOptions(List<String> imports, String preamble) {
  /** Nothing. */
  public static final FragmentOptions NONE = new FragmentOptions(List.of(), "");

  /** Refuses an import that is not a name, since the reading of fragments would pass over it. */
  public FragmentOptions {
    for (String each : imports) {
      if (!SourceVersion.isName(each.replaceAll("^static\\s+|\\.\\*$", ""))
          || !each.contains(".")) {
        throw new IllegalArgumentException(
            "an import is written as java.sql.Date, java.sql.* or static java.lang.Math.*: "
                + Messages.quote(each));
      }
    }
  }
}
