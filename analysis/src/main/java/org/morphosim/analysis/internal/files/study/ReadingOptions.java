package org.morphosim.analysis.internal.files.study;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.morphosim.analysis.internal.files.lab.LabFile;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;

/**
 * The options of {@code fit} as a study writes them: without dashes, and with or without the assay.
 */
final class ReadingOptions {
  private static final Pattern OPTION = Pattern.compile("--(?:frap-|profile-)?([a-z-]+)");

  private static final Set<String> OF_PROFILES = Set.of("--position-unit", "--pixel-size");
  private static final Set<String> OF_TIMES = Set.of("--time-unit", "--frame-interval");
  private static final Set<String> OF_BLEACHES = Set.of("--frap-level", "--bleach-time");

  private ReadingOptions() {}

  /** The values under an owner's {@code options}, by their full names. */
  static Map<String, String> of(Field owner, String assay) {
    Map<String, String> byShortName = new LinkedHashMap<>();
    LabFile.SETTINGS.stream()
        .map(LabFile.Setting::name)
        .filter(name -> appliesTo(assay, name))
        .forEach(name -> byShortName.put(OPTION.matcher(name).replaceFirst("$1"), name));
    String prefix = "^(--)?(" + assay + "-" + (assay.equals("profile") ? "" : "|frap-") + ")?";
    Map<String, String> options = new HashMap<>();
    owner
        .find("options")
        .map(Field::members)
        .orElse(Map.of())
        .forEach(
            (key, value) -> {
              String bare = key.strip().toLowerCase(Locale.ROOT).replaceFirst(prefix, "");
              String name = byShortName.get(bare);
              if (name == null) {
                throw value.error(
                    "no such option for "
                        + assay
                        + ". "
                        + Words.suggest(bare, byShortName.keySet()));
              }
              if (options.put(
                      name,
                      value.oneOrMore().stream().map(Field::text).collect(Collectors.joining(",")))
                  != null) {
                throw value.error("it is given twice. Keep one of the two.");
              }
            });
    return options;
  }

  /** A message that names options as a study does. */
  static String reworded(String message) {
    List<String> known = LabFile.SETTINGS.stream().map(LabFile.Setting::name).toList();
    return OPTION
        .matcher(message)
        .replaceAll(found -> known.contains(found.group()) ? "options.$1" : "$0");
  }

  /** Does something whose errors name options, and rewords those. */
  static <T> T inStudyTerms(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException refused) {
      throw new InputException(reworded(String.valueOf(refused.getMessage())), refused);
    }
  }

  private static boolean appliesTo(String assay, String option) {
    if (OF_BLEACHES.contains(option)) {
      return assay.equals("frap");
    }
    return assay.equals("profile")
        ? !option.startsWith("--frap-") && !OF_TIMES.contains(option)
        : !option.startsWith("--profile-") && !OF_PROFILES.contains(option);
  }
}
