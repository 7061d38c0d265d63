package org.morphosim.analysis.internal.files.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Which columns of a table hold what.
 *
 * @param along the time or position
 * @param values one column, or one for each replicate
 */
record Columns(int along, List<Integer> values, Optional<Integer> error) {
  private static final Pattern ERROR =
      Pattern.compile(
          "(.*[ _])?(sd|se|sem|std|stdev|stddev|err|error|sigma|σ)([ _(\\[].*)?",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern COUNTER =
      Pattern.compile("frames?|slice|index|#|no\\.?", Pattern.CASE_INSENSITIVE);

  /** Numbered names, but not those that microscopes give to the regions of one image. */
  private static final Pattern REPLICATE =
      Pattern.compile(
          "(?!roi|region|mean|area)(\\D*)\\d+\\s*([(\\[].*)?", Pattern.CASE_INSENSITIVE);

  /**
   * Takes what the options say, and finds the rest by name where that is beyond doubt.
   *
   * @param prefix of the options, such as {@code --frap}
   * @param taken columns that are known to be something else
   */
  static Columns of(
      DataTable table, String prefix, String alongOption, Pattern alongNames, List<Integer> taken) {
    int along =
        table
            .column(alongOption)
            .or(
                () ->
                    table.columns().stream()
                        .filter(i -> alongNames.matcher(table.name(i)).matches())
                        .findFirst())
            .or(
                () ->
                    table
                        .namedColumns()
                        .boxed()
                        .filter(i -> alongNames.matcher(table.name(i)).matches())
                        .findFirst())
            .orElse(table.columns().get(0));
    // This names the first cell that is not a number, if the column that has the right name holds
    // text.
    table.values(along);
    List<Integer> others = new ArrayList<>(table.columns());
    others.removeIf(
        i ->
            i == along
                || taken.contains(i)
                || COUNTER.matcher(table.name(i)).matches()
                || (i < along && table.name(i).isEmpty()));
    Optional<Integer> error =
        table
            .column(prefix + "-error")
            .or(
                () ->
                    Optional.of(
                            others.stream()
                                .filter(i -> ERROR.matcher(table.name(i)).matches())
                                .toList())
                        .filter(found -> found.size() == 1)
                        .map(found -> found.get(0)));
    error.ifPresent(others::remove);
    String option = prefix + "-values";
    List<Integer> values =
        table
            .file()
            .option(option)
            .map(given -> chosen(table, option, given.text(), others))
            .orElseGet(() -> evident(table, prefix, others));
    if (values.isEmpty() || values.contains(along)) {
      throw table
          .file()
          .error(
              "it needs a column of values beside "
                  + table.label(along)
                  + ". Check "
                  + alongOption
                  + " and "
                  + option
                  + ".");
    }
    table
        .notes()
        .add(
            values.size() == 1
                ? "The values are in " + table.label(values.get(0)) + "."
                : table.labels(values) + " are " + values.size() + " replicates.");
    return new Columns(
        along, values, error.filter(column -> values.size() == 1 && !values.contains(column)));
  }

  /** The times or positions in the file's own unit. Only a row without values may lack one. */
  double[] coordinates(DataTable table) {
    double[] coordinates = table.values(along);
    for (int column : values) {
      double[] measured = table.values(column);
      for (int row = 0; row < measured.length; row++) {
        if (Double.isNaN(coordinates[row]) && !Double.isNaN(measured[row])) {
          throw table
              .file()
              .error(
                  "line "
                      + table.line(row)
                      + " has a value but nothing in "
                      + table.label(along)
                      + ". Fill that in, or remove the line.");
        }
      }
    }
    return coordinates;
  }

  /** The errors, if there is a column of them. Where there is a value, they must be above zero. */
  Optional<double[]> errors(DataTable table) {
    return error.map(
        column -> {
          double[] errors = table.values(column);
          double[] measured = table.values(values.get(0));
          for (int row = 0; row < errors.length; row++) {
            if (!Double.isNaN(measured[row]) && !(errors[row] > 0)) {
              throw table
                  .file()
                  .error(
                      "line "
                          + table.line(row)
                          + ", "
                          + table.label(column)
                          + ": an error must be above zero. Correct it, or remove the line or the"
                          + " column.");
            }
          }
          table.notes().add("Points are weighted by the errors in " + table.label(column) + ".");
          return errors;
        });
  }

  /** A list of columns, in which A..B is a range; or "all". */
  private static List<Integer> chosen(
      DataTable table, String option, String text, List<Integer> others) {
    if (text.equalsIgnoreCase("all")) {
      return others;
    }
    List<Integer> chosen = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      String[] ends = part.split("\\.\\.", -1);
      int from = table.column(option, ends[0]);
      int to = table.column(option, ends[ends.length - 1]);
      table.columns().stream()
          .filter(i -> i >= from && i <= to && !chosen.contains(i))
          .toList()
          .forEach(chosen::add);
    }
    return chosen;
  }

  private static List<Integer> evident(DataTable table, String prefix, List<Integer> others) {
    List<Integer> means =
        others.stream().filter(i -> table.name(i).equalsIgnoreCase("mean")).toList();
    List<String> stems =
        others.stream()
            .map(i -> REPLICATE.matcher(table.name(i)))
            .filter(Matcher::matches)
            .map(name -> name.group(1))
            .toList();
    if (others.size() <= 1 || (stems.size() == others.size() && Set.copyOf(stems).size() == 1)) {
      return others;
    }
    if (means.size() == 1) {
      return means;
    }
    throw table
        .file()
        .error(
            "it is unclear which of "
                + table.labels(others)
                + " to fit. Name one with "
                + prefix
                + "-values, or say "
                + prefix
                + "-values all if they are replicates."
                + (prefix.equals("--frap")
                    ? " For a raw trace, also name --frap-background and --frap-reference."
                    : ""));
  }
}
