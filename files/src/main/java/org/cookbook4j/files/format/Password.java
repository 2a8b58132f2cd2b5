package org.cookbook4j.files.format;

import java.io.IOException;
import java.security.GeneralSecurityException;
import org.apache.poi.poifs.crypt.Decryptor;
import org.jspecify.annotations.Nullable;

/**
 * What may open an encrypted Office file. Excel encrypts a workbook whose structure is merely
 * protected with a published password, and opens it without asking, so that one is always tried.
 */
public final class Password {
  /** For a reader that cannot be given a password. */
  public static final Password NONE = new Password(null, "");

  private final @Nullable String given;
  private final String hint;

  private Password(@Nullable String given, String hint) {
    this.given = given;
    this.hint = hint;
  }

  /** Returns what the caller of a table's reader gave, which may be nothing. */
  public static Password of(@Nullable String given) {
    return new Password(given, " (or see TableReader.withPassword)");
  }

  /** Makes a decryptor ready for use, and tells whether a password fits. */
  public boolean opens(Decryptor decryptor) throws GeneralSecurityException {
    return (given != null && decryptor.verifyPassword(given))
        || decryptor.verifyPassword(Decryptor.DEFAULT_PASSWORD);
  }

  /** Returns the error for a file that no password fits. */
  public IOException refusal() {
    return new IOException(
        given == null
            ? FileKind.ENCRYPTED.refusal("").getMessage() + hint
            : "is encrypted with another password than the one given");
  }
}
