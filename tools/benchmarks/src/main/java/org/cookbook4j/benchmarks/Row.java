package org.cookbook4j.benchmarks;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks a method of {@link Workloads} that returns a {@link Race}, and names it for the table. */
@Retention(RetentionPolicy.RUNTIME)
@interface Row {
  String work();

  String peer();
}
