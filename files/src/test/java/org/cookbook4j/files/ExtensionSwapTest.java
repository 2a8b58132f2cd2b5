package org.cookbook4j.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtensionSwapTest {
  @TempDir Path dir;

  @Test
  void swapsExtensionsOnlyWhenApplied() throws IOException {
    Fixtures.tree(dir, "a.jpeg", "d.jpeg/b.c.jpeg", ".jpeg", "xjpeg");
    ExtensionSwap plan = ExtensionSwap.plan(dir, ".jpeg", "jpg");
    assertThat(plan.renames()).hasSize(2).allMatch(rename -> Files.exists(rename.from()));
    plan.apply();
    assertThat(Fixtures.listing(dir))
        .containsExactly(".jpeg", "a.jpg", "d.jpeg", "d.jpeg/b.c.jpg", "xjpeg");
    assertThatIllegalArgumentException().isThrownBy(() -> ExtensionSwap.plan(dir, "a", "../b"));
  }

  @Test
  void aCollisionOrAFailureRenamesNothing() throws IOException {
    Fixtures.tree(dir, "a.htm", "z.htm");
    ExtensionSwap plan = ExtensionSwap.plan(dir, "htm", "html");
    Path taken = Files.createLink(dir.resolve("z.html"), dir.resolve("z.htm"));
    assertThat(plan.collisions()).hasSize(1);
    assertThatThrownBy(plan::apply)
        .isInstanceOf(FileAlreadyExistsException.class)
        .hasMessageContaining("z.html");
    Files.delete(taken);
    Files.delete(dir.resolve("z.htm"));
    assertThatThrownBy(plan::apply).isInstanceOf(NoSuchFileException.class);
    assertThat(Fixtures.listing(dir)).containsExactly("a.htm");
  }

  @Test
  void keepsTheBytesOfANameThatIsNotText() throws IOException {
    Fixtures.oddFile(dir, "caf%E9.jpeg");
    Fixtures.oddFile(dir, "caf%E8.jpeg");
    ExtensionSwap.plan(dir, "jpeg", "jpg").apply();
    assertThat(Path.of(URI.create(dir.toUri() + "caf%E9.jpg"))).hasContent("caf%E9.jpeg");
    assertThat(Path.of(URI.create(dir.toUri() + "caf%E8.jpg"))).hasContent("caf%E8.jpeg");
  }
}
