package org.morphosim.sim.internal.image;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.stream.FileImageInputStream;

/**
 * A TIFF file in which one frame claims to hold plain unsigned integers. The decoder prepares
 * pixels for display: it would clamp floats to the range from 0 to 1, and turn over the values of
 * an image with an inverting lookup table. From this stream it hands over the stored bits.
 */
final class RawTiffStream extends FileImageInputStream {
  private static final int BIG_TIFF = 43;
  private static final int WHITE_IS_ZERO = 0;
  private static final int FLOATING_POINT = 3;

  /** Where bytes are read as 1, which means both "black is zero" and "unsigned integer". */
  private final List<Long> patches = new ArrayList<>();

  RawTiffStream(Path file) throws IOException {
    super(file.toFile());
  }

  /** Changes the two tags of a frame, counted from 0. */
  void expose(int frame) throws IOException {
    seek(0);
    boolean little = read() == 'I';
    setByteOrder(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    seek(2);
    boolean big = readShort() == BIG_TIFF;
    int word = big ? Long.BYTES : Integer.BYTES;
    int entryBytes = 2 * Short.BYTES + 2 * word;
    long entries = 0;
    seek(word);
    for (int i = 0; i <= frame; i++) {
      skipBytes(entries * entryBytes);
      seek(big ? readLong() : readUnsignedInt());
      entries = big ? readLong() : readUnsignedShort();
    }
    long first = getStreamPosition();
    // The library passes over tags and frames that are cut off.
    skipBytes(entries * entryBytes);
    if ((big ? readLong() : readUnsignedInt()) >= length()) {
      throw new EOFException();
    }
    for (long entry = first; entry < first + entries * entryBytes; entry += entryBytes) {
      seek(entry);
      int tag = readUnsignedShort();
      boolean isShort = readUnsignedShort() == TIFF.TYPE_SHORT;
      long count = big ? readLong() : readUnsignedInt();
      long value = isShort ? readUnsignedShort() : readUnsignedInt();
      if (count == 1
          && ((tag == TIFF.TAG_PHOTOMETRIC_INTERPRETATION && value == WHITE_IS_ZERO)
              || (tag == TIFF.TAG_SAMPLE_FORMAT && value == FLOATING_POINT))) {
        patches.add(little ? entry + entryBytes - word : getStreamPosition() - 1);
      }
    }
  }

  @Override
  public int read() throws IOException {
    boolean patched = patches.contains(streamPos);
    int value = super.read();
    return patched ? 1 : value;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    long start = streamPos;
    int count = super.read(bytes, offset, length);
    for (long place : patches) {
      if (place >= start && place < start + count) {
        bytes[offset + (int) (place - start)] = 1;
      }
    }
    return count;
  }
}
