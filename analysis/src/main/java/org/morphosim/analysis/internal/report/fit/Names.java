package org.morphosim.analysis.internal.report.fit;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.inference.fit.Condition;
import org.morphosim.analysis.internal.inference.fit.Experiment;
import org.morphosim.analysis.internal.inference.fit.Subject;
import org.morphosim.analysis.internal.inference.fit.Target;

/** What the parts of a study are called in its report. */
final class Names {
  private static final int MOST_LISTED = 3;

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

  /** Such as "k, kr and ko". */
  static String list(Collection<String> words) {
    List<String> all = List.copyOf(words);
    return all.size() < 2
        ? String.join("", all)
        : String.join(", ", all.subList(0, all.size() - 1)) + " and " + all.get(all.size() - 1);
  }
}
