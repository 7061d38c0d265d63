package org.morphosim.analysis.internal.job.run;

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
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.files.store.StoredRun;
import org.morphosim.analysis.internal.files.store.Version;
import org.morphosim.analysis.internal.job.SavedShard;
import org.morphosim.analysis.internal.job.Shard;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.input.TextFiles;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;

/**
 * The replicates that a run has finished, which are always the first ones of its shard. The file's
 * layout is given in {@code docs/results.md}.
 *
 * @param seconds the wall time that they took
 * @param trackBytes how much of the tracks file belongs to them
 */
public record Checkpoint(RunPlan plan, Tally tally, double seconds, long trackBytes) {
  public static final String FILE = "sums.bin";

  private static final byte[] MAGIC = "morphosim sums\n".getBytes(StandardCharsets.US_ASCII);
  private static final int LONGEST_HEADER = 16 << 20;

  static Checkpoint start(RunPlan plan) {
    return new Checkpoint(plan, Tally.emptyFor(plan.scenario()), 0, 0);
  }

  /**
   * Reads the checkpoint in a folder.
   *
   * @throws InputException if it is absent, damaged or from a newer release
   */
  static Checkpoint read(Path folder) {
    Path file = folder.resolve(FILE);
    try (InputStream raw = new BufferedInputStream(Files.newInputStream(file))) {
      require(Arrays.equals(raw.readNBytes(MAGIC.length), MAGIC));
      if (new DataInputStream(raw).readInt() > StoredRun.FORMAT) {
        throw new InputException(
            file + ": written by a newer morphosim. Use that release to open it.");
      }
      return readBody(
          new DataInputStream(new BufferedInputStream(new GZIPInputStream(raw))), file.toString());
    } catch (EOFException | ZipException e) {
      throw new InputException(
          file + ": the file is damaged. Restore it, or run that part again with --force.", e);
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  void write(ResultFolder folder) {
    byte[] header =
        Json.format(
                plan.job()
                    .put("shard", plan.shard().toString())
                    .put("seconds", seconds)
                    .put("trackBytes", trackBytes)
                    .put("version", Version.NUMBER))
            .getBytes(StandardCharsets.UTF_8);
    folder.write(
        FILE,
        out -> {
          out.write(MAGIC);
          new DataOutputStream(out).writeInt(StoredRun.FORMAT);
          QuickGzip packed = new QuickGzip(out);
          DataOutputStream body = new DataOutputStream(new BufferedOutputStream(packed, 1 << 16));
          body.writeInt(header.length);
          body.write(header);
          tally.writeTo(body);
          body.flush();
          packed.finish();
        });
  }

  SavedShard savedIn(Path folder) {
    return new SavedShard(folder, plan.job(), plan.shard(), tally.replicates() == plan.size());
  }

  private static Checkpoint readBody(DataInputStream in, String origin) throws IOException {
    int length = in.readInt();
    require(length >= 0 && length <= LONGEST_HEADER);
    Field header =
        new Field(
            origin, Json.parse(new String(in.readNBytes(length), StandardCharsets.UTF_8), origin));
    Scenario scenario = Scenarios.stored(header.get("scenario"));
    Budget.checkTheory(scenario);
    RunPlan plan =
        new RunPlan(
            scenario,
            EngineKind.named(header.get("engine")),
            header.get("tracks").integer(0, Integer.MAX_VALUE),
            Shard.parse(header.get("shard")));
    Tally tally = Tally.emptyFor(scenario);
    tally.addFrom(in);
    // Reading to the end makes gzip compare its checksum.
    require(in.read() < 0 && tally.replicates() >= 0 && tally.replicates() <= plan.size());
    return new Checkpoint(
        plan,
        tally,
        header.get("seconds").nonNegative(Dimension.TIME),
        header.get("trackBytes").wholeNumber(0, Long.MAX_VALUE));
  }

  private static void require(boolean sound) throws ZipException {
    if (!sound) {
      throw new ZipException("not laid out as a checkpoint");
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
