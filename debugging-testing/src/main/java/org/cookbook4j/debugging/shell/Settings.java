package org.cookbook4j.debugging.shell;

import java.time.Duration;
import java.util.List;

/** How examples are compiled and run. */
public record Settings(String classPath, List<String> jvmOptions, Duration timeout) {}
