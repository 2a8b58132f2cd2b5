package org.cookbook4j.files.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.GeneralSecurityException;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.crypto.Biff8DecryptingStream;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.cookbook4j.files.format.Password;

/** Decrypts the records of an xls workbook. */
final class BiffCipher {
  private static final int SHEET_OFFSET_BYTES = 4;

  private final Biff8DecryptingStream stream;

  /** Takes the password record's content, and the stream at the offset after that record. */
  BiffCipher(InputStream in, byte[] description, long offset, Password password)
      throws IOException {
    try {
      RecordInputStream record =
          new RecordInputStream(new ByteArrayInputStream(passwordRecord(description)));
      record.nextRecord();
      EncryptionInfo info = new FilePassRecord(record).getEncryptionInfo();
      if (!password.opens(info.getDecryptor())) {
        throw password.refusal();
      }
      stream = new Biff8DecryptingStream(in, Math.toIntExact(offset), info);
    } catch (GeneralSecurityException | RuntimeException unknownMethod) {
      IOException refusal = Workbooks.encrypted();
      refusal.initCause(unknownMethod);
      throw refusal;
    }
  }

  /** Puts the next record's content in a buffer, and returns its type. */
  @SuppressWarnings(
      "ByteBufferBackingArray") // The caller allocates the buffer, so it has no offset.
  int next(ByteBuffer content) {
    int type = stream.readRecordSID();
    int length = stream.readDataSize();
    int plain = type == XlsWorkbook.SHEET ? SHEET_OFFSET_BYTES : 0;
    stream.readPlain(content.array(), 0, plain);
    stream.readFully(content.array(), plain, length - plain);
    content.clear().limit(length);
    if (type == 0 && length == 0) {
      throw new BufferUnderflowException(); // POI gives zeros past the end.
    }
    return type;
  }

  private static byte[] passwordRecord(byte[] content) {
    return ByteBuffer.allocate(2 * Short.BYTES + content.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putShort((short) XlsWorkbook.PASSWORD)
        .putShort((short) content.length)
        .put(content)
        .array();
  }
}
