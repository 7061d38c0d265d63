package org.morphosim.sim.internal.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import javax.imageio.stream.ImageInputStream;

/** Checks a PNG file's size and checksums, which Java's decoder passes over. */
final class PngChunks {
  private static final int SIGNATURE_BYTES = 8;
  private static final int HEADER = 0x49484452;
  private static final int END = 0x49454E44;

  private PngChunks() {}

  static void check(ImageInputStream in) throws IOException {
    in.seek(SIGNATURE_BYTES);
    byte[] buffer = new byte[1 << 16];
    int type;
    do {
      long length = in.readUnsignedInt();
      type = in.readInt();
      if (type == HEADER) {
        in.mark();
        ImageFile.checkSize(in.readUnsignedInt(), in.readUnsignedInt());
        in.reset();
      }
      CRC32 checksum = new CRC32();
      checksum.update(ByteBuffer.allocate(Integer.BYTES).putInt(type).array());
      for (long left = length; left > 0; left -= buffer.length) {
        int count = (int) Math.min(left, buffer.length);
        in.readFully(buffer, 0, count);
        checksum.update(buffer, 0, count);
      }
      if (in.readUnsignedInt() != checksum.getValue()) {
        throw ImageFile.damaged("a checksum is wrong");
      }
    } while (type != END);
  }
}
