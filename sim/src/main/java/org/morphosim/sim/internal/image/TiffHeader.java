package org.morphosim.sim.internal.image;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.util.IIOUtil;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Array;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import javax.imageio.stream.ImageInputStream;
import org.morphosim.sim.internal.geometry.Raster;
import org.morphosim.sim.internal.input.InputException;

/** The tags of one frame of a TIFF file, checked before any pixel is decoded. */
final class TiffHeader {
  private static final int UNCOMPRESSED = 1;

  /** None, the three fax codes, LZW, the two codes for Deflate, and PackBits. */
  private static final Set<Long> LOSSLESS = Set.of(1L, 2L, 3L, 4L, 5L, 8L, 32946L, 32773L);

  private static final Set<Long> DEFLATE = Set.of(8L, 32946L);
  private static final int RGB = 2;
  private static final int PALETTE = 3;
  private static final int FLOATING_POINT = 3;
  private static final int FLOAT_PREDICTOR = 3;
  private static final Pattern IMAGEJ_COUNT = Pattern.compile("(?m)^images=(\\d{1,9})$");

  private final int index;
  private final Directory tags;
  private final String description;

  TiffHeader(ImageInputStream in, OptionalInt frame) throws IOException {
    CompoundDirectory frames = (CompoundDirectory) new TIFFReader().read(in);
    if (frames.directoryCount() == 0 || frames.getDirectory(0).size() == 0) {
      throw ImageFile.damaged("its list of tags is missing");
    }
    Entry text = frames.getDirectory(0).getEntryById(TIFF.TAG_IMAGE_DESCRIPTION);
    description = text == null ? "" : text.getValueAsString();
    Matcher stated = IMAGEJ_COUNT.matcher(description);
    int count = frames.directoryCount();
    index =
        ImageFile.choose(
            frame, stated.find() ? Math.max(count, Integer.parseInt(stated.group(1))) : count);
    if (index >= count) {
      throw ImageFile.damaged("it lists only " + count + " of its frames");
    }
    tags = frames.getDirectory(index);
    long width = whole(TIFF.TAG_IMAGE_WIDTH, 0);
    long height = whole(TIFF.TAG_IMAGE_HEIGHT, 0);
    ImageFile.checkSize(width, height);
    checkSamples();
    checkData(width, height, in);
  }

  /** The frame's place in the file, from 0. */
  int index() {
    return index;
  }

  boolean hasFloats() {
    return whole(TIFF.TAG_SAMPLE_FORMAT, 1) == FLOATING_POINT;
  }

  Calibration calibration() {
    return Calibration.of(
        description,
        first(TIFF.TAG_X_RESOLUTION, Double.NaN),
        first(TIFF.TAG_Y_RESOLUTION, Double.NaN),
        (int) whole(TIFF.TAG_RESOLUTION_UNIT, 1));
  }

  static InputException severalChannels(long count) {
    return new InputException(
        "this image has "
            + count
            + " channels. Split them in Fiji, and save the one with the segmentation.");
  }

  private void checkSamples() {
    long compression = whole(TIFF.TAG_COMPRESSION, UNCOMPRESSED);
    if (!LOSSLESS.contains(compression)) {
      throw new InputException(
          "its compression (TIFF code "
              + compression
              + ") is lossy or cannot be read. Save the segmentation without compression, or with"
              + " LZW, Deflate or PackBits.");
    }
    long samples = whole(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
    long colours = whole(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1);
    boolean transparent = whole(TIFF.TAG_EXTRA_SAMPLES, 0) > 0;
    if (samples - (transparent ? 1 : 0) > (colours == RGB ? 3 : 1)) {
      throw severalChannels(samples);
    }
    long bits = whole(TIFF.TAG_BITS_PER_SAMPLE, 1);
    boolean decimal = hasFloats();
    if (colours > PALETTE
        || !(decimal ? Set.of(32L) : Set.of(1L, 2L, 4L, 8L, 16L, 32L)).contains(bits)
        || (decimal && (samples > 1 || whole(TIFF.TAG_PREDICTOR, 1) == FLOAT_PREDICTOR))) {
      throw new InputException(
          "its kind of "
              + bits
              + "-bit pixel cannot be read. Save it with whole numbers of 8, 16 or 32 bits, or as"
              + " RGB.");
    }
  }

  /** The decoder would leave the pixels of a missing strip at zero, which reads as background. */
  private void checkData(long width, long height, ImageInputStream in) throws IOException {
    long fileLength = in.length();
    boolean tiled = numbers(TIFF.TAG_TILE_OFFSETS).length > 0;
    double[] starts = numbers(tiled ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
    double[] lengths = numbers(tiled ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS);
    double columns = first(TIFF.TAG_TILE_WIDTH, (double) width);
    double rows =
        first(TIFF.TAG_TILE_HEIGTH, Math.min(first(TIFF.TAG_ROWS_PER_STRIP, 1e9), (double) height));
    if (columns < 1
        || rows < 1
        || columns * rows > 2.0 * Raster.MAX_PIXELS
        || starts.length != lengths.length
        || starts.length < Math.ceil(width / columns) * Math.ceil(height / rows)) {
      throw ImageFile.damaged("its header does not say where all the pixels are");
    }
    for (int strip = 0; strip < starts.length; strip++) {
      if (starts[strip] + lengths[strip] > fileLength) {
        throw ImageFile.damaged("it ends before its pixels do");
      }
    }
    long compression = whole(TIFF.TAG_COMPRESSION, UNCOMPRESSED);
    if (compression == UNCOMPRESSED || DEFLATE.contains(compression)) {
      double held = 0;
      for (int strip = 0; strip < starts.length; strip++) {
        in.seek((long) starts[strip]);
        held +=
            compression == UNCOMPRESSED ? lengths[strip] : inflatedSize(in, (long) lengths[strip]);
      }
      double rowBytes =
          Math.ceil(columns * first(TIFF.TAG_BITS_PER_SAMPLE, 1) / Byte.SIZE)
              * first(TIFF.TAG_SAMPLES_PER_PIXEL, 1)
              * Math.ceil(width / columns);
      // The last strip or tile may be padded to its full height, and any to an even length.
      if (held < rowBytes * height
          || held > rowBytes * rows * Math.ceil(height / rows) + starts.length) {
        throw ImageFile.damaged("its size does not match its number of pixels");
      }
    }
  }

  /** Reads a strip to its checksum, which the decoder stops short of. */
  private static long inflatedSize(ImageInputStream in, long length) throws IOException {
    try (InputStream strip = new InflaterInputStream(IIOUtil.createStreamAdapter(in, length))) {
      return strip.transferTo(OutputStream.nullOutputStream());
    }
  }

  private long whole(int tag, long otherwise) {
    return (long) first(tag, (double) otherwise);
  }

  private double first(int tag, double otherwise) {
    double[] all = numbers(tag);
    return all.length == 0 ? otherwise : all[0];
  }

  private double[] numbers(int tag) {
    Entry entry = tags.getEntryById(tag);
    Object value = entry == null ? null : entry.getValue();
    if (value instanceof Number number) {
      return new double[] {number.doubleValue()};
    }
    if (value == null || !value.getClass().isArray()) {
      return new double[0];
    }
    return IntStream.range(0, Array.getLength(value))
        .mapToDouble(i -> ((Number) Array.get(value, i)).doubleValue())
        .toArray();
  }
}
