package org.cookbook4j.files.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.GeneralSecurityException;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.crypto.Biff8DecryptingStream;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;

/**
 * Excel encrypts an xls workbook whose structure is merely protected, with a published password,
 * and opens it without asking. This does the same; any other password is refused.
 */
final class BiffCipher {
  private static final int SHEET_OFFSET_BYTES = 4;

  private final Feed feed = new Feed();
  private final Biff8DecryptingStream stream;

  /** Takes the content of the password record, and the offset of the record after it. */
  BiffCipher(byte[] description, long offset) throws IOException {
    try {
      RecordInputStream record =
          new RecordInputStream(
              new ByteArrayInputStream(
                  framed(XlsWorkbook.PASSWORD, description, description.length)));
      record.nextRecord();
      EncryptionInfo info = new FilePassRecord(record).getEncryptionInfo();
      if (!info.getDecryptor().verifyPassword(Decryptor.DEFAULT_PASSWORD)) {
        throw WorkbookFormats.encrypted();
      }
      stream = new Biff8DecryptingStream(feed, Math.toIntExact(offset), info);
    } catch (GeneralSecurityException | RuntimeException unknownMethod) {
      IOException refusal = WorkbookFormats.encrypted();
      refusal.initCause(unknownMethod);
      throw refusal;
    }
  }

  /** Decrypts the next record's content in place. */
  void decrypt(int type, byte[] content, int length) {
    feed.load(framed(type, content, length));
    stream.readRecordSID();
    stream.readDataSize();
    int plain = type == XlsWorkbook.SHEET ? SHEET_OFFSET_BYTES : 0;
    stream.readPlain(content, 0, plain);
    stream.readFully(content, plain, length - plain);
  }

  private static byte[] framed(int type, byte[] content, int length) {
    return ByteBuffer.allocate(2 * Short.BYTES + length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putShort((short) type)
        .putShort((short) length)
        .put(content, 0, length)
        .array();
  }

  private static final class Feed extends ByteArrayInputStream {
    Feed() {
      super(new byte[0]);
    }

    void load(byte[] record) {
      buf = record;
      pos = 0;
      count = record.length;
    }
  }
}
