package org.cookbook4j.cli.table;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** A table that a command has made. One of its forms is asked for, once. */
public interface Report {
  /** Writes it in columns, for a person. */
  void show(Appendable out) throws IOException;

  void writeJson(Appendable out) throws IOException;

  /** Returns the headings for delimited text or a workbook, which may be none. */
  List<String> header();

  /** Returns the rows under those headings. With {@code typed} false, text is as good as values. */
  Stream<List<?>> rows(boolean typed);
}
