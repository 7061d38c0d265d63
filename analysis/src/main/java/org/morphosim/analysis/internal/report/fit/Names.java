package org.morphosim.analysis.internal.report.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.inference.fit.Condition;
import org.morphosim.analysis.internal.inference.fit.Experiment;
import org.morphosim.analysis.internal.inference.fit.Fit;
import org.morphosim.analysis.internal.inference.fit.Subject;
import org.morphosim.analysis.internal.inference.fit.Target;
import org.morphosim.sim.internal.input.Words;

/** What the parts of a study are called in its report. */
final class Names {
  private static final int MOST_LISTED = 3;

  /** Words for what a fit estimates beside the model's rates. */
  private static final Map<String, String> MEANINGS =
      Map.of(
          "b",
          "share left by the bleach",
          "p",
          "share converted",
          "K2",
          "effective degradation",
          "D2",
          "effective diffusion",
          "lambda",
          "decay length");

  private Names() {}

  static String of(Subject subject) {
    if (subject.files().size() > MOST_LISTED) {
      return "the " + subject.files().size() + " files of \"" + subject.experiment().name() + "\"";
    }
    return Stream.concat(
            subject.files().stream().map(file -> file.curve().name()),
            subject.targets().stream()
                .map(target -> "the target for " + of(target, subject.experiment())))
        .collect(Collectors.joining(" with "));
  }

  static String of(List<Subject> subjects) {
    return subjects.stream().map(Names::of).collect(Collectors.joining(" with "));
  }

  static String of(Target target, Experiment experiment) {
    String condition = experiment.condition().name();
    return target.quantity().key() + (condition.isEmpty() ? "" : "[" + condition + "]");
  }

  /** Such as " in mutant", or nothing for a condition without a name. */
  static String in(Condition condition) {
    return condition.name().isEmpty() ? "" : " in " + condition.name();
  }

  /** A parameter or a derived quantity of a fit in a table, such as "recycling, kr[mutant]". */
  static String label(Fit fit, String name) {
    return meaning(fit, name).map(words -> words + ", " + symbol(name)).orElse(symbol(name));
  }

  /** The same within a sentence, such as "recycling (kr)". */
  static String inWords(Fit fit, String name) {
    return meaning(fit, name).map(words -> words + " (" + symbol(name) + ")").orElse(symbol(name));
  }

  static String inWords(Fit fit, List<String> names) {
    return Words.list(names.stream().map(name -> inWords(fit, name)).toList());
  }

  private static Optional<String> meaning(Fit fit, String name) {
    String bare = name.replaceFirst("^clones\\[\\d+]\\.", "").replaceFirst("(?s)\\W.*", "");
    return fit.study().conditions().stream()
        .flatMap(condition -> condition.scenario().kinetics().meaning(bare).stream())
        .findFirst()
        .or(() -> Optional.ofNullable(MEANINGS.get(bare)));
  }

  private static String symbol(String name) {
    return name.replaceFirst("^lambda\\b", "λ")
        .replaceFirst("^([KD])2\\b", "$1₂")
        .replaceFirst("^extracellular\\b", "extracellular fraction");
  }
}
