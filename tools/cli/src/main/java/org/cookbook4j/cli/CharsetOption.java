package org.cookbook4j.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.stream.Stream;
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

  Stream<String> lines(InputStream in) throws IOException {
    return charset == null ? TextFiles.lines(in) : TextFiles.lines(in, charset);
  }
}
