package org.cookbook4j.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.files.Crc64;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "crc64", description = "Print CRC-64 checksums.")
final class Crc64Command extends Subcommand {
  enum Kind {
    ISO,
    XZ,
    NVME
  }

  @Parameters(paramLabel = "FILE", description = "The files (default: standard input).")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = {"-a", "--algorithm"},
      paramLabel = "NAME",
      description = "iso (the default), xz or nvme.")
  private Kind kind = Kind.ISO;

  @Override
  public Integer call() throws IOException {
    return forEachFile(
        files,
        file -> {
          Crc64 checksum =
              switch (kind) {
                case ISO -> Crc64.iso();
                case XZ -> Crc64.xz();
                case NVME -> Crc64.nvme();
              };
          println(
              read(file, in -> checksum.add(in).toHex()) + (files.isEmpty() ? "" : "  " + file));
        });
  }
}
