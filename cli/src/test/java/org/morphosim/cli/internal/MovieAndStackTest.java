package org.morphosim.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ij.ImagePlus;
import ij.io.Opener;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphosim.analysis.api.Ensemble;
import org.morphosim.analysis.api.Profiles;

class MovieAndStackTest {
  @TempDir Path folder;
  @TempDir Path input;

  private ImagePlus stack(String name) {
    return new Opener().openImage(folder.resolve("stack-" + name + ".tif").toString());
  }

  /** The molecules in a channel of a frame, both counted from 1. */
  private static double sum(ImagePlus stack, int channel, int frame) {
    float[] pixels = (float[]) stack.getStack().getPixels(stack.getStackIndex(channel, 1, frame));
    return IntStream.range(0, pixels.length).mapToDouble(i -> pixels[i]).sum();
  }

  @ParameterizedTest
  @CsvSource({"dpp-combined, 0.325", "variable-cells, 0.325"})
  void imageJReadsBackTheCalibrationAndEveryMolecule(String preset, double pixelSize) {
    Commands.succeed(
        "run "
            + preset
            + " --stack --set replicates=2 --set source.nu=0.02 --set duration=50 --set"
            + " sampleEvery=20 --out",
        folder);
    Profiles profiles = Ensemble.open(folder).profiles();
    ImagePlus mean = stack("mean");
    assertThat(new int[] {mean.getNChannels(), mean.getNSlices(), mean.getNFrames()})
        .containsExactly(3, 1, 3);
    assertThat(mean.getCalibration().pixelWidth).isCloseTo(pixelSize, within(1e-5));
    assertThat(mean.getCalibration().getUnit()).isIn("micron", "µm");
    assertThat(mean.getCalibration().frameInterval).isEqualTo(20);
    assertThat(mean.getStack().getSliceLabel(mean.getStackIndex(2, 1, 3))).isEqualTo("S at 40 s");
    double[] totals = profiles.meanByCell("C", 2);
    assertThat(sum(mean, 1, 3) + sum(mean, 2, 3) + sum(mean, 3, 3))
        .isCloseTo(Arrays.stream(totals).sum(), withinPercentage(1e-4));

    double single = sum(stack("replicate"), 3, 3);
    assertThat(single)
        .isCloseTo(Math.rint(single), within(0.01))
        .isNotCloseTo(sum(mean, 3, 3), within(0.01));
  }

  @Test
  void aCellLiesAtItsOwnCoordinates() {
    Commands.succeed(
        "run wing-disc --stack --set replicates=1 --set start=empty --set duration=0 --out",
        folder,
        "--set",
        "events=[{\"at\": 0, \"release\": {\"pool\": \"I\", \"cell\": 150, \"count\": 100}}]");
    double[] centroid = Ensemble.open(folder).profiles().centroids()[150];
    ImagePlus stack = stack("mean");
    int x = (int) stack.getCalibration().getRawX(centroid[0]);
    int y = (int) stack.getCalibration().getRawY(centroid[1]);
    assertThat(stack.getStack().getProcessor(3).getf(x, y)).isPositive();
    assertThat(stack.getStack().getProcessor(3).getf(x + 8, y)).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"dpp-combined", "clone-transcytosis"})
  void aMovieCanBeAddedToAFinishedRunAndFfprobeReadsIt(String preset) throws Exception {
    String run =
        "run "
            + preset
            + " --set replicates=2 --set source.nu=0.02 --set duration=60 --set sampleEvery=20";
    Commands.succeed(run + " --out", folder);
    Commands.succeed(run + " --resume --movie --out", folder);
    assertThat(Commands.report(folder)).contains("<video", "data:video/mp4");
    assumeTrue(Files.exists(Path.of("/usr/bin/ffprobe")), "ffprobe is not installed");
    Process probe =
        new ProcessBuilder(
                "ffprobe",
                "-v",
                "error",
                "-count_frames",
                "-show_entries",
                "stream=codec_name,nb_read_frames,duration",
                "-of",
                "default=nw=1",
                folder.resolve("movie.mp4").toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(probe.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
        .containsExactlyInAnyOrder("codec_name=h264", "nb_read_frames=4", "duration=2.000000");
  }

  @Test
  void anImagesStackLiesOverItPixelForPixelEvenFromTheStoredScenario() throws IOException {
    Commands.succeed("run", segmented(), "--out", folder);
    Files.delete(input.resolve("cells.png"));
    Commands.succeed("run --resume --stack", folder.resolve("scenario.json"), "--out", folder);
    ImagePlus stack = stack("replicate");
    assertThat(new int[] {stack.getWidth(), stack.getHeight()}).containsExactly(400, 300);
    assertThat(stack.getCalibration().pixelWidth).isCloseTo(0.1, within(1e-6));
    float[] pixels = (float[]) stack.getStack().getPixels(2);
    assertThat(
            IntStream.range(0, pixels.length)
                .filter(i -> pixels[i] > 0 != (label(i % 400, i / 400) == 3)))
        .isEmpty();
  }

  /** Bricks, whose rows are shifted. */
  private static int label(int x, int y) {
    return 1 + y / 50 * 9 + (x + y / 50 % 2 * 25) / 50;
  }

  private Path segmented() throws IOException {
    BufferedImage image = new BufferedImage(400, 300, BufferedImage.TYPE_BYTE_GRAY);
    IntStream.range(0, 400 * 300)
        .forEach(i -> image.getRaster().setSample(i % 400, i / 400, 0, label(i % 400, i / 400)));
    ImageIO.write(image, "png", input.resolve("cells.png").toFile());
    return Files.writeString(
        input.resolve("disc.json"),
        """
        {"tissue": {"type": "image", "file": "cells.png", "pixelSize": 0.1},
         "source": {"region": {"cells": [1]}, "nu": 0},
         "model": {"type": "two-pool", "D": 1, "k": 0.1, "kr": 0.1, "ko": 0.01},
         "events": [{"at": 0, "release": {"pool": "S", "cell": 3, "count": 100}}],
         "duration": 1, "sampleEvery": 1, "replicates": 1, "seed": 1}
        """);
  }

  @Test
  void whatCannotBeMadeIsRefusedBeforeSimulating() throws IOException {
    Path out = folder.resolve("out");
    assertThat(Commands.refuse("run --stack --set duration=3000", segmented(), "--out", out))
        .contains("3,001 frames of 400 × 300 pixels");
    assertThat(Commands.refuse("run two-pool --movie --set duration=0 --out", out))
        .contains("one frame");
    assertThat(Commands.refuse("run two-pool --movie --shard 0/2 --out", out))
        .contains("Merge the shards");
    assertThat(out).doesNotExist();
  }
}
