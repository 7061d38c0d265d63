package org.morphosim.analysis.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.files.lab.FrapFile;
import org.morphosim.analysis.internal.files.lab.LabFile;
import org.morphosim.analysis.internal.files.lab.ProfileFile;
import org.morphosim.analysis.internal.inference.fit.Curve;
import org.morphosim.analysis.internal.inference.fit.Evidence;
import org.morphosim.analysis.internal.inference.fit.Target;

/** Something to fit: a measured curve, or a target for a derived quantity. */
public final class Data {
  private final @Nullable Curve curve;
  private final boolean frap;
  private final @Nullable Target target;

  private Data(@Nullable Curve curve, boolean frap, @Nullable Target target) {
    this.curve = curve;
    this.frap = frap;
    this.target = target;
  }

  /**
   * Reads a FRAP file. The options are those of {@code morphosim fit}, as in {@code
   * Map.of("--time-unit", "min")}.
   */
  public static Data frap(Path file, Map<String, String> options) {
    return new Data(FrapFile.read(new LabFile(file, options)), true, null);
  }

  /** Reads a steady profile. The options are those of {@code morphosim fit}. */
  public static Data profile(Path file, Map<String, String> options) {
    return new Data(ProfileFile.read(new LabFile(file, options)), false, null);
  }

  /** A target written as for {@code --target}, such as {@code "D2=0.1+-0.05"}. */
  public static Data target(String text) {
    return new Data(null, false, Target.parse(text));
  }

  /** How the file was read, in words that may change; empty for a target. */
  public List<String> notes() {
    return curve == null ? List.of() : curve.notes();
  }

  Optional<Evidence> curve(org.morphosim.sim.internal.scenario.Scenario scenario) {
    return Optional.ofNullable(curve)
        .map(read -> frap ? Evidence.frap(read, scenario) : Evidence.profile(read, scenario));
  }

  Optional<Target> target() {
    return Optional.ofNullable(target);
  }
}
