package org.morphosim.analysis.internal.files.lab;

import java.util.ArrayList;
import java.util.List;
import org.morphosim.analysis.internal.inference.fit.Curve;
import org.morphosim.analysis.internal.inference.fit.Trace;
import org.morphosim.analysis.internal.theory.Series;

/** Reads a signal against time as it stands, without looking for a bleach or normalising. */
public final class TimeCourseFile {
  private TimeCourseFile() {}

  /** It takes the options of a recovery. Any background and fading are corrected. */
  public static Curve read(LabFile file) {
    LabTable table = new LabTable(file, Assay.TIME_COURSE);
    Recordings recordings = new Recordings(table);
    List<Trace> traces = new ArrayList<>();
    for (Recording recording : recordings.all()) {
      boolean percent = Recordings.inPercent(recording.signal());
      if (percent) {
        table.note("The values are percentages, and are divided by 100.");
      }
      double unit = percent ? 100 : 1;
      double[] scale = recording.each(reading -> unit * reading.illumination());
      traces.add(
          new Trace(
              recording.name(),
              recording.xs(),
              recording.each(reading -> reading.corrected() / unit),
              recordings
                  .errors(recording)
                  .map(errors -> Series.zip(errors, scale, (error, by) -> error / by))));
    }
    return table.curve(traces);
  }
}
