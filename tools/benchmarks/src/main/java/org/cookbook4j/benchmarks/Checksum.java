package org.cookbook4j.benchmarks;

import java.nio.ByteBuffer;
import org.cookbook4j.files.Crc64;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.tukaani.xz.check.CRC64;

@Target(workload = "CRC-64 of 16 MiB", peer = "XZ for Java", ratio = 2)
public class Checksum extends Workload {
  @Param({"one array", "8 KiB pieces"})
  public String shape = "";

  private byte[] data;
  private int piece;

  @Setup
  public void prepare() {
    data = new byte[scale << 24];
    random.nextBytes(data);
    piece = shape.equals("one array") ? data.length : 8192;
    requireSame(ours(), peer());
  }

  @Benchmark
  public long ours() {
    Crc64 crc = Crc64.xz();
    for (int offset = 0; offset < data.length; offset += piece) {
      crc.update(data, offset, piece);
    }
    return crc.getValue();
  }

  @Benchmark
  public long peer() {
    CRC64 crc = new CRC64();
    for (int offset = 0; offset < data.length; offset += piece) {
      crc.update(data, offset, piece);
    }
    return Long.reverseBytes(ByteBuffer.wrap(crc.finish()).getLong());
  }
}
