package org.morphosim.sim.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads text whichever way an editor saved it. */
public final class TextFiles {
  /** Some microscopes end a file with NUL, and old Windows programs with Ctrl-Z. */
  private static final String END_MARKS = "\0\u001A";

  private static final int MOST_COMPARED = 2000;

  private TextFiles() {}

  /** Reads a whole file, refusing one of more than {@code maxMegabytes}. */
  public static String read(Path file, int maxMegabytes) {
    if (Files.isDirectory(file)) {
      throw new InputException(
          file
              + ": this is a folder. "
              + Stream.of("study.json", "scenario.json")
                  .map(file::resolve)
                  .filter(Files::isRegularFile)
                  .findFirst()
                  .map(TextFiles::offer)
                  .orElse("Name a file."));
    }
    int limit = maxMegabytes << 20;
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw new InputException(
            file + ": larger than the limit of " + maxMegabytes + " MB. Is it the right file?");
      }
      return decode(bytes);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Explains why a file could not be read. */
  public static InputException unreadable(Path file, IOException cause) {
    String why = "cannot be read (" + cause.getMessage() + ").";
    if (cause instanceof NoSuchFileException) {
      why =
          "no such file. "
              + offerSimilar(file)
                  .orElse("Check its name, and that it is in " + folderOf(file) + ".");
    } else if (cause instanceof AccessDeniedException) {
      why = "you have no permission to read it.";
    }
    return new InputException(file + ": " + why, cause);
  }

  /** Offers a file with nearly this name in the same folder, if there is one. */
  public static Optional<String> offerSimilar(Path missing) {
    try (Stream<Path> beside = Files.list(folderOf(missing))) {
      List<String> names =
          beside
              .limit(MOST_COMPARED)
              .map(each -> String.valueOf(each.getFileName()))
              .sorted()
              .toList();
      return Words.nearest(String.valueOf(missing.getFileName()), names)
          .map(missing::resolveSibling)
          .filter(Files::isRegularFile)
          .map(TextFiles::offer);
    } catch (IOException | UncheckedIOException noFolder) {
      return Optional.empty();
    }
  }

  private static String offer(Path file) {
    return "Did you mean \"" + file + "\"?";
  }

  private static Path folderOf(Path file) {
    return file.toAbsolutePath().resolveSibling("");
  }

  /** Tries UTF-16, then UTF-8, then the Western Windows code page; drops marks at either end. */
  static String decode(byte[] bytes) {
    String text;
    if (startsAsUtf16(bytes, 0)) {
      text = new String(bytes, StandardCharsets.UTF_16BE);
    } else if (startsAsUtf16(bytes, 1)) {
      text = new String(bytes, StandardCharsets.UTF_16LE);
    } else {
      try {
        text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      } catch (CharacterCodingException notUtf8) {
        text = new String(bytes, Charset.forName("windows-1252"));
      }
    }
    int end = text.length();
    while (end > 0 && END_MARKS.indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(text.startsWith("\uFEFF") ? 1 : 0, end);
  }

  /** Whether the first two bytes are a byte-order mark or a Latin letter, high byte as given. */
  private static boolean startsAsUtf16(byte[] bytes, int high) {
    if (bytes.length < 2) {
      return false;
    }
    int first = (bytes[high] & 0xFF) << 8 | (bytes[1 - high] & 0xFF);
    return first == 0xFEFF || (first > 0 && first < 0x100);
  }
}
