package org.cookbook4j.benchmarks;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** What a workload is, and how many times faster than its peer we mean to be. */
@Retention(RetentionPolicy.RUNTIME)
@interface Target {
  String workload();

  String peer();

  double ratio();
}
