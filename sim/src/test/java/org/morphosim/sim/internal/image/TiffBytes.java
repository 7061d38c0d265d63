package org.morphosim.sim.internal.image;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.zip.DeflaterOutputStream;

/** Writes TIFF files by hand, so that the tests do not rest on the library that reads them. */
record TiffBytes(int bits, boolean bigEndian, boolean bigTiff, boolean compressed) {
  /** One strip of the usual drawing size. Any tags given replace the usual ones. */
  byte[] of(IntBinaryOperator value, Map<Integer, Integer> changes) throws IOException {
    byte[] strip = strip(value);
    Map<Integer, Integer> tags =
        new TreeMap<>(Map.of(256, Drawings.SIDE, 257, Drawings.SIDE, 258, bits, 262, 1, 273, 16));
    tags.putAll(Map.of(259, compressed ? 8 : 1, 317, compressed ? 2 : 1, 279, strip.length));
    tags.putAll(changes);
    ByteBuffer file = buffer(strip.length + 400);
    file.putShort((short) (bigEndian ? 0x4D4D : 0x4949)).putShort((short) (bigTiff ? 43 : 42));
    if (bigTiff) {
      file.putShort((short) 8).putShort((short) 0);
    }
    int word = bigTiff ? 8 : 4;
    put(file, word, 16 + strip.length);
    file.position(16).put(strip);
    put(file, bigTiff ? 8 : 2, tags.size());
    tags.forEach(
        (tag, number) -> {
          int size = number < 1 << 16 ? 2 : 4;
          file.putShort(tag.shortValue()).putShort((short) (size == 2 ? 3 : 4));
          put(file, word, 1);
          put(file, size, number);
          file.position(file.position() + word - size);
        });
    return Arrays.copyOf(file.array(), file.position() + word);
  }

  /** Compressed values are stored as differences, as the horizontal predictor does. */
  private byte[] strip(IntBinaryOperator value) throws IOException {
    ByteBuffer raw = buffer(Drawings.SIDE * Drawings.SIDE * bits / 8);
    for (int y = 0; y < Drawings.SIDE; y++) {
      for (int x = 0; x < Drawings.SIDE; x++) {
        int before = compressed && x > 0 ? value.applyAsInt(x - 1, y) : 0;
        put(raw, bits / 8, value.applyAsInt(x, y) - before);
      }
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
      out.write(raw.array());
    }
    return compressed ? packed.toByteArray() : raw.array();
  }

  private ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size)
        .order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  private static void put(ByteBuffer buffer, int bytes, int value) {
    switch (bytes) {
      case 1 -> buffer.put((byte) value);
      case 2 -> buffer.putShort((short) value);
      case 4 -> buffer.putInt(value);
      default -> buffer.putLong(value);
    }
  }
}
