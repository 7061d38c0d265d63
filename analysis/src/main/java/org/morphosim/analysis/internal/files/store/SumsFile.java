package org.morphosim.analysis.internal.files.store;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.morphosim.analysis.internal.ensemble.Budget;
import org.morphosim.analysis.internal.ensemble.Tally;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.input.TextFiles;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;
import tools.jackson.databind.JsonNode;

/**
 * A run's exact sums, with a header that says whose they are. The layout is given in {@code
 * docs/results.md}.
 */
public record SumsFile(Field header, Scenario scenario, Tally tally) {
  public static final String NAME = "sums.bin";

  private static final byte[] MAGIC = "morphosim sums\n".getBytes(StandardCharsets.US_ASCII);
  private static final int LONGEST_HEADER = 256 << 20;

  /**
   * Reads the file in a folder.
   *
   * @throws InputException if it is absent, damaged or from a newer release
   */
  public static SumsFile read(Path folder) {
    Path file = folder.resolve(NAME);
    try (InputStream raw = new BufferedInputStream(Files.newInputStream(file))) {
      require(Arrays.equals(raw.readNBytes(MAGIC.length), MAGIC));
      if (new DataInputStream(raw).readInt() > Scenario.FORMAT) {
        throw new InputException(
            file + ": written by a newer morphosim. Use that release to open it.");
      }
      return readBody(
          new DataInputStream(new BufferedInputStream(new GZIPInputStream(raw))), file.toString());
    } catch (EOFException | ZipException e) {
      throw damaged(folder);
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  public static InputException damaged(Path folder) {
    return new InputException(
        folder.resolve(NAME)
            + ": the file is damaged. Restore it, or run that part again with --force.");
  }

  /** The header must hold the scenario, whose format is given. */
  public static void write(ResultFolder folder, int format, JsonNode header, Tally tally) {
    byte[] text = Json.format(header).getBytes(StandardCharsets.UTF_8);
    folder.write(
        NAME,
        out -> {
          out.write(MAGIC);
          new DataOutputStream(out).writeInt(format);
          QuickGzip packed = new QuickGzip(out);
          DataOutputStream body = new DataOutputStream(new BufferedOutputStream(packed, 1 << 16));
          body.writeInt(text.length);
          body.write(text);
          tally.writeTo(body);
          body.flush();
          packed.finish();
        });
  }

  private static SumsFile readBody(DataInputStream in, String origin) throws IOException {
    int length = in.readInt();
    require(length >= 0 && length <= LONGEST_HEADER);
    Field header =
        new Field(
            origin, Json.parse(new String(in.readNBytes(length), StandardCharsets.UTF_8), origin));
    Scenario scenario = Scenarios.stored(header.get("scenario"));
    Budget.checkTheory(scenario);
    Tally tally = Tally.emptyFor(scenario);
    tally.addFrom(in);
    // Reading to the end makes gzip compare its checksum.
    require(in.read() < 0 && tally.replicates() >= 0);
    return new SumsFile(header, scenario, tally);
  }

  private static void require(boolean sound) throws ZipException {
    if (!sound) {
      throw new ZipException("not laid out as a file of sums");
    }
  }

  /** The sums are mostly zero bytes, which the lightest compression removes. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
