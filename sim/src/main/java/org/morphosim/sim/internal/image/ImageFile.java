package org.morphosim.sim.internal.image;

import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.OptionalInt;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;
import org.morphosim.sim.internal.geometry.Raster;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.TextFiles;
import org.morphosim.sim.internal.input.Words;

/** One frame of a TIFF or PNG file, with the values that Fiji shows for its pixels. */
public final class ImageFile {
  private static final int WHITE = 0xFFFFFF;

  private final Pixels pixels;
  private final Calibration calibration;
  private final String format;
  private boolean colour;
  private boolean fractional;

  private ImageFile(BufferedImage image, boolean floats, Calibration calibration, String type) {
    this.calibration = calibration;
    pixels = new Pixels(image.getWidth(), image.getHeight());
    int bits = image.getSampleModel().getSampleSize(0);
    if (image.getRaster().getNumBands() >= 3) {
      readColours(image, bits);
    } else {
      image.getRaster().getSamples(0, 0, pixels.width, pixels.height, 0, pixels.values);
      if (floats) {
        readDecimals();
      }
    }
    format = (image.getRaster().getNumBands() >= 3 ? "RGB " : bits + "-bit ") + type;
  }

  /** Whether a file is meant as an image, going by its name or by its first bytes. */
  public static boolean isImage(Path file) {
    return file.toString().matches("(?is).*\\.(tiff?|btf|tf8|png|jpe?g|gif|bmp|czi|lif|lsm|nd2)")
        || (Files.isRegularFile(file) && typeOf(file) != null);
  }

  /**
   * Reads the only frame, or the one chosen, counting from 1.
   *
   * @throws InputException if the file is not a sound image within the limits
   */
  static ImageFile read(Path file, OptionalInt frame) {
    String type = typeOf(file);
    if (type == null) {
      throw new InputException(
          file + ": not a TIFF or PNG image. Open it in Fiji, and save it as one of those.");
    }
    try {
      return type.equals("PNG") ? png(file, frame) : tiff(file, frame);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    } catch (IOException | RuntimeException e) {
      // Decoders meet damage with whichever exception it happens to cause.
      String cause = e instanceof EOFException ? "it ends too soon" : "it cannot be decoded";
      throw new InputException(file + ": " + damaged(cause).getMessage(), e);
    }
  }

  Pixels pixels() {
    return pixels;
  }

  Calibration calibration() {
    return calibration;
  }

  /** Such as "16-bit TIFF". */
  String format() {
    return format;
  }

  /** Whether the values are colours, as 0xRRGGBB. */
  boolean isColour() {
    return colour;
  }

  /** Whether some values are not whole, so that each is held as the bits of a float. */
  boolean isFractional() {
    return fractional;
  }

  /** A value as a user would write it. */
  String describe(int value) {
    if (colour) {
      return String.format(Locale.ROOT, "#%06X", value & WHITE);
    }
    return fractional ? Words.number(Float.intBitsToFloat(value)) : String.valueOf(value);
  }

  static InputException damaged(String cause) {
    return new InputException(
        "the image is damaged or cut short (" + cause + "). Copy it again, or save it again.");
  }

  static void checkSize(long width, long height) {
    if (width < 1 || height < 1) {
      throw damaged("its header gives it no pixels");
    }
    if ((double) width * height > Raster.MAX_PIXELS) {
      throw new InputException(
          Words.count(width)
              + " × "
              + Words.count(height)
              + " pixels are more than the limit of "
              + Words.count(Raster.MAX_PIXELS)
              + ". Crop the image, or scale it down without interpolation.");
    }
  }

  /** The index of the frame to read. */
  static int choose(OptionalInt frame, int count) {
    if (frame.isEmpty() && count > 1) {
      throw new InputException(
          "this is a stack of "
              + Words.count(count, "image")
              + ". Choose one from 1 to "
              + count
              + ", as \"frame\" beside its name in the scenario, or as --frame to the `tissue`"
              + " command.");
    }
    if (frame.orElse(1) > count) {
      throw new InputException(
          "there is no frame "
              + frame.orElse(1)
              + ", as the file holds "
              + Words.count(count, "image")
              + ".");
    }
    return frame.orElse(1) - 1;
  }

  private static @Nullable String typeOf(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": this is a folder. Name a file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return switch (HexFormat.of().formatHex(in.readNBytes(4))) {
        case "89504e47" -> "PNG";
        case "49492a00", "4d4d002a", "49492b00", "4d4d002b" -> "TIFF";
        default -> null;
      };
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  private static ImageFile png(Path file, OptionalInt frame) throws IOException {
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      PngChunks.check(in);
      choose(frame, 1);
      BufferedImage image = decode(ImageIO.getImageReadersByFormatName("png").next(), in, 0);
      return new ImageFile(image, false, Calibration.NONE, "PNG");
    }
  }

  private static ImageFile tiff(Path file, OptionalInt frame) throws IOException {
    try (RawTiffStream in = new RawTiffStream(file)) {
      TiffHeader header = new TiffHeader(in, frame);
      in.expose(header.index());
      BufferedImage image =
          decode(new TIFFImageReaderSpi().createReaderInstance(null), in, header.index());
      return new ImageFile(image, header.hasFloats(), header.calibration(), "TIFF");
    }
  }

  private static BufferedImage decode(ImageReader reader, ImageInputStream in, int index)
      throws IOException {
    try {
      in.seek(0);
      reader.setInput(in, false, true);
      return reader.read(index);
    } finally {
      reader.dispose();
    }
  }

  /** Equal red, green and blue throughout are grey values. Transparency is passed over. */
  private void readColours(BufferedImage image, int bits) {
    int bands = image.getRaster().getNumBands();
    int[] row = new int[bands * pixels.width];
    for (int y = 0; y < pixels.height; y++) {
      image.getRaster().getPixels(0, y, pixels.width, 1, row);
      for (int x = 0; x < pixels.width; x++) {
        int red = row[bands * x];
        int green = row[bands * x + 1];
        int blue = row[bands * x + 2];
        colour |= red != green || red != blue;
        pixels.values[y * pixels.width + x] = bits > 8 ? red : red << 16 | green << 8 | blue;
      }
    }
    if (colour && bits > 8) {
      throw TiffHeader.severalChannels(bands);
    }
    if (!colour && bits <= 8) {
      Arrays.setAll(pixels.values, pixel -> pixels.values[pixel] & 0xFF);
    }
  }

  /** Fiji's 32-bit images are floats. A pixel that is not a number is its way to say background. */
  private void readDecimals() {
    int[] values = pixels.values;
    for (int i = 0; i < values.length; i++) {
      float sample = Float.intBitsToFloat(values[i]);
      values[i] = sample == 0 || Float.isNaN(sample) ? 0 : values[i];
      fractional |= values[i] != 0 && sample != (float) (int) sample;
    }
    if (!fractional) {
      Arrays.setAll(values, i -> (int) Float.intBitsToFloat(values[i]));
    }
  }
}
