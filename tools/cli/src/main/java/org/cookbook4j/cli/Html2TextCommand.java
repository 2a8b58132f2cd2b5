package org.cookbook4j.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.cookbook4j.text.HtmlText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "html2text", description = "Render an HTML page as text.")
final class Html2TextCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "The page (default: standard input).")
  private Path file = STANDARD_INPUT;

  @Option(
      names = {"-w", "--width"},
      paramLabel = "N",
      description = "Columns (default: the terminal's, or 80).")
  private @Nullable Integer width;

  @Option(names = "--no-links", description = "Leave out the numbered list of link targets.")
  private boolean noLinks;

  @Mixin private CharsetOption charset = new CharsetOption();

  @Override
  public Integer call() throws IOException {
    if (width != null && width < 1) {
      throw usageError("--width must be positive: " + width);
    }
    HtmlText renderer = renderer();
    Optional<Charset> given = charset.given();
    String text =
        read(
            file, in -> given.isPresent() ? renderer.render(in, given.get()) : renderer.render(in));
    // The renderer drops the page's controls; those that remain are its own styles.
    streams().out().write(text);
    return SUCCESS;
  }

  private HtmlText renderer() {
    HtmlText renderer = noLinks ? HtmlText.standard().withoutLinkTargets() : HtmlText.standard();
    if (streams().outIsTerminal()) {
      renderer =
          (Terminals.showsStyles() ? renderer.styled() : renderer).withWidth(Terminals.width());
    }
    return width == null ? renderer : renderer.withWidth(width);
  }
}
