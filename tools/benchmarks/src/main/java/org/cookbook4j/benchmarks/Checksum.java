package org.cookbook4j.benchmarks;

import java.nio.ByteBuffer;
import org.cookbook4j.files.Crc64;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.tukaani.xz.check.CRC64;

@Target(workload = "CRC-64 of 16 MiB, in pieces of 8 KiB", peer = "XZ for Java")
public class Checksum extends Workload {
  private static final int PIECE = 8192;

  private byte[] data;

  @Setup
  public void prepare() {
    data = new byte[1 << 24];
    random.nextBytes(data);
    requireSame(ours(), peer());
  }

  @Benchmark
  public long ours() {
    Crc64 crc = Crc64.xz();
    for (int offset = 0; offset < data.length; offset += PIECE) {
      crc.update(data, offset, PIECE);
    }
    return crc.getValue();
  }

  @Benchmark
  public long peer() {
    CRC64 crc = new CRC64();
    for (int offset = 0; offset < data.length; offset += PIECE) {
      crc.update(data, offset, PIECE);
    }
    return Long.reverseBytes(ByteBuffer.wrap(crc.finish()).getLong());
  }
}
