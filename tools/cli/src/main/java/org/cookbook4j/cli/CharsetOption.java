package org.cookbook4j.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Optional;
import org.cookbook4j.files.TextFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The encoding of a text input, for when detection must not guess. */
final class CharsetOption {
  @Option(
      names = "--charset",
      paramLabel = "NAME",
      description = "The input's encoding (default: detected).")
  private @Nullable Charset charset;

  Optional<Charset> given() {
    return Optional.ofNullable(charset);
  }

  BufferedReader open(InputStream in) throws IOException {
    return new BufferedReader(charset == null ? TextFiles.open(in) : TextFiles.open(in, charset));
  }
}
