package org.cookbook4j.benchmarks;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Names a workload and its peer for the table. */
@Retention(RetentionPolicy.RUNTIME)
@interface Target {
  String workload();

  String peer();
}
