package org.morphosim.sim.internal.image;

import ij.gui.Roi;
import ij.io.RoiDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.TextFiles;
import org.morphosim.sim.internal.input.Words;

/** Opens ImageJ's regions of interest, from a {@code .roi} file or from the ROI Manager's set. */
final class RoiFile {
  private static final int MAX_BYTES = 16 << 20;
  private static final int HEADER_BYTES = 64;

  /** ImageJ's whole coordinates have 16 bits. */
  private static final float FURTHEST = 1 << 16;

  private RoiFile() {}

  /**
   * Reads the entries with these names, or without names the only ROI.
   *
   * @throws InputException if the file is damaged, or the choice is unclear
   */
  static List<Roi> read(Path file, List<String> names) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES);
      if (bytes.length > 1 && bytes[0] == 'P' && bytes[1] == 'K') {
        return fromSet(file, names);
      }
      if (!names.isEmpty()) {
        throw new InputException(file + ": this is not a set of ROIs. Leave out \"entry\".");
      }
      return List.of(decode(bytes, file.toString()));
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  private static List<Roi> fromSet(Path file, List<String> names) {
    try (ZipFile zip = open(file)) {
      Map<String, ZipEntry> entries = new LinkedHashMap<>();
      zip.stream()
          .filter(
              entry ->
                  entry.getName().matches("(?is).*\\.roi") && !entry.getName().contains("__MACOSX"))
          .forEach(entry -> entries.put(stem(entry.getName()), entry));
      if (entries.isEmpty()) {
        throw new InputException(file + ": holds no ROI. Save one from Fiji's ROI Manager.");
      }
      if (names.isEmpty() && entries.size() > 1) {
        throw new InputException(
            file
                + ": holds "
                + Words.count(entries.size(), "ROI")
                + ". Name one or a list of them as \"entry\": "
                + Words.abbreviate(String.join(", ", entries.keySet()))
                + ".");
      }
      List<Roi> rois = new ArrayList<>();
      for (String name : names.isEmpty() ? entries.keySet() : names) {
        ZipEntry entry = Words.match(stem(name), entries.keySet()).map(entries::get).orElse(null);
        if (entry == null) {
          throw new InputException(
              file + ": has no ROI \"" + name + "\". " + Words.suggest(name, entries.keySet()));
        }
        rois.add(decode(unpack(zip, entry), file + ", entry " + name));
      }
      return rois;
    } catch (InputException e) {
      throw e;
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(file.toString(), "it cannot be unpacked");
    }
  }

  /** Fiji and macOS write names in UTF-8, and Windows in the code page of DOS. */
  private static ZipFile open(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile(), StandardCharsets.UTF_8);
    } catch (ZipException e) {
      return new ZipFile(file.toFile(), Charset.forName("IBM437"));
    }
  }

  private static byte[] unpack(ZipFile zip, ZipEntry entry) throws IOException {
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = in.readNBytes(MAX_BYTES);
      CRC32 checksum = new CRC32();
      checksum.update(bytes);
      if (checksum.getValue() != entry.getCrc()) {
        throw new ZipException("wrong checksum");
      }
      return bytes;
    }
  }

  private static Roi decode(byte[] bytes, String origin) {
    if (!new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.US_ASCII)
        .equals("Iout")) {
      throw new InputException(
          origin
              + ": not an ImageJ ROI. Save the selection in Fiji as a .roi file, or give an image"
              + " as \"mask\".");
    }
    checkLengths(ByteBuffer.wrap(bytes), origin);
    int subtype = ByteBuffer.wrap(bytes).getShort(RoiDecoder.SUBTYPE);
    // The second header has only names and styles, and lengths that the decoder would trust.
    ByteBuffer.wrap(bytes).putInt(RoiDecoder.HEADER2_OFFSET, 0);
    Roi roi;
    try {
      boolean drawing = subtype == RoiDecoder.TEXT || subtype == RoiDecoder.IMAGE;
      roi = drawing ? null : new RoiDecoder(bytes, "").getRoi();
    } catch (IOException | RuntimeException e) {
      throw damaged(origin, "its shape cannot be read");
    }
    if (roi == null || !(roi.isArea() || roi.getType() == Roi.POINT)) {
      throw new InputException(
          origin
              + ": this ROI encloses nothing. Draw it with the rectangle, oval, polygon or freehand"
              + " tool, or click on cells with the point tool.");
    }
    return roi;
  }

  /** The decoder allocates whatever the header and the coordinates ask for. */
  private static void checkLengths(ByteBuffer data, String origin) {
    if (data.limit() < HEADER_BYTES) {
      throw damaged(origin, "it ends within its header");
    }
    int type = data.get(RoiDecoder.TYPE);
    boolean cornered = type == 0 || type > 3;
    long corners = cornered ? Short.toUnsignedInt(data.getShort(RoiDecoder.N_COORDINATES)) : 0;
    if (cornered && corners == 0) {
      corners = Integer.toUnsignedLong(data.getInt(RoiDecoder.SIZE));
    }
    long pathFloats = Integer.toUnsignedLong(data.getInt(RoiDecoder.SHAPE_ROI_SIZE));
    boolean precise = (data.getShort(RoiDecoder.OPTIONS) & RoiDecoder.SUB_PIXEL_RESOLUTION) != 0;
    long firstFloat = HEADER_BYTES + (pathFloats > 0 ? 0 : 4 * corners);
    long end = firstFloat + (pathFloats > 0 ? 4 * pathFloats : precise ? 8 * corners : 0);
    long second = Integer.toUnsignedLong(data.getInt(RoiDecoder.HEADER2_OFFSET));
    if (end > data.limit()
        || second + HEADER_BYTES > data.limit()
        || (second > 0 && endOfExtras(data, (int) second, corners) > data.limit())) {
      throw damaged(origin, "it is shorter than its header says");
    }
    IntStream floats =
        IntStream.concat(
            IntStream.of(RoiDecoder.X1, RoiDecoder.Y1, RoiDecoder.X2, RoiDecoder.Y2),
            IntStream.iterate((int) firstFloat, place -> place < end, place -> place + 4));
    if (!floats.allMatch(place -> Math.abs(data.getFloat(place)) <= FURTHEST)) {
      throw damaged(origin, "a position is out of range");
    }
  }

  /** The second header points to the name, the properties and the points' counters. */
  private static long endOfExtras(ByteBuffer data, int second, long corners) {
    IntToLongFunction field = offset -> data.getInt(second + offset);
    long counters = field.applyAsLong(RoiDecoder.COUNTERS_OFFSET);
    return LongStream.of(
            field.applyAsLong(RoiDecoder.NAME_OFFSET)
                + 2 * field.applyAsLong(RoiDecoder.NAME_LENGTH),
            field.applyAsLong(RoiDecoder.ROI_PROPS_OFFSET)
                + 2 * field.applyAsLong(RoiDecoder.ROI_PROPS_LENGTH),
            counters > 0 ? counters + 4 * corners : 0)
        .max()
        .orElseThrow();
  }

  private static String stem(String name) {
    return name.replaceFirst("(?i)\\.roi$", "");
  }

  private static InputException damaged(String origin, String cause) {
    return new InputException(
        origin + ": the ROI is damaged or cut short (" + cause + "). Save it again from Fiji.");
  }
}
