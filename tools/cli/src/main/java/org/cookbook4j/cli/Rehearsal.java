package org.cookbook4j.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the everyday commands on small inputs in a temporary folder. The launcher has the JVM
 * archive the classes that this loads, and later runs map that archive instead of reading the jar.
 */
final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    StandardStreams real = StandardStreams.ofProcess();
    Path folder = Files.createTempDirectory("cookbook");
    Path file = folder.resolve("sales.csv");
    try {
      Files.writeString(file, "shop,amount\nZürich,\"1,200.50\"\nShop 2,-3.00\nTotal,1197.50\n");
      for (List<String> command : commandsOn(file.toString())) {
        Cookbook.run(real, command.toArray(String[]::new));
      }
    } finally {
      Files.deleteIfExists(file);
      Files.delete(folder);
    }
  }

  private static List<List<String>> commandsOn(String file) {
    return List.of(
        List.of("--help"),
        List.of("find", "natural", "srot"),
        List.of("show", "itertools.tee"),
        List.of("summary", file, "--by", "shop", "--sum", "amount"),
        List.of("summary", file, "--by", "shop", "--sum", "amount", "--format", "csv"),
        List.of("summary", file, "--by", "shop:month", "--sum", "amount"),
        List.of("table", file),
        List.of("sort", file),
        List.of("sort", "--natural", "--top", "1", file),
        List.of("html2text", file),
        List.of("extract", file),
        List.of("replace", "Shop", "Store", file),
        List.of("count-lines", file),
        List.of("crc64", file),
        List.of("date", "March 4th 2021 at 3:15pm EST", "2021-03-04"),
        List.of("workdays", "2021-03-04", "2021-04-01"));
  }
}
