package org.morphosim.analysis.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.files.study.StudyFile;
import org.morphosim.analysis.internal.inference.fit.Condition;
import org.morphosim.analysis.internal.inference.fit.Curve;
import org.morphosim.analysis.internal.inference.fit.Experiment;
import org.morphosim.analysis.internal.report.fit.FitReport;

/** Experiments in one or more conditions, which are fitted together. */
public final class Study {
  private final org.morphosim.analysis.internal.inference.fit.Study inner;
  private final List<String> notes;

  private Study(Path file) {
    List<Curve> read = new ArrayList<>();
    inner = StudyFile.read(file, List.of(), read::add);
    notes = FitReport.reading(read);
  }

  /** Reads a study's file and all its data, and checks them. */
  public static Study load(Path file) {
    return new Study(file);
  }

  /** The names of the conditions. A study that lists none has one, whose name is empty. */
  public List<String> conditions() {
    return inner.conditions().stream().map(Condition::name).toList();
  }

  /** The names of the experiments. */
  public List<String> experiments() {
    return inner.experiments().stream().map(Experiment::name).toList();
  }

  /** How the files were read, in words that may change. */
  public List<String> notes() {
    return notes;
  }

  /** Fits it on all cores, and writes nothing. */
  public Fit fit() {
    return new Fit(new org.morphosim.analysis.internal.inference.fit.Fit(inner, Progress.SILENT));
  }
}
