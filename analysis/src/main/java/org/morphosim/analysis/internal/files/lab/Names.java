package org.morphosim.analysis.internal.files.lab;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.morphosim.analysis.internal.files.lab.table.Column;
import org.morphosim.sim.internal.input.Words;

/** The words with which labs head their columns, and what each suggests. */
enum Names {
  TIME(
      "((elapsed|rel|relative|abs|absolute|real|clock|acquisition|delta)"
          + " ?)?(time|times|timestamp|timepoint|t|zeit|temps|tiempo|tempo|elapsed|datetime|date"
          + " time|seconds|minutes|hours)( .*)?"),
  POSITION(
      "((rel|relative|location|centroid|center|centre)"
          + " )*(x|xpos|xcoord|xcoordinate|pos|position|dist|distance|abstand|microns)( .*)?"),

  /** Such as T1 or x0, which may be a coordinate or the name of a specimen. */
  LETTER_AND_NUMBER("[tx] \\d+"),
  STEP("(frames?|slices?|pixels?|px)( (no|nr|number|index))?"),
  COUNTER("index|idx|row|no|nr|number|n|count|id|unnamed \\d+"),
  SPECIMEN(
      "(wing"
          + " ?)?(dis[ck]|specimen|sample|replicate|rep|repeat|embryo|animal|larva|fly|wing|cell|id|trace|curve|series|file|filename|image|movie|experiment|exp|run|trial|subject)"
          + " ?(id|no|nr|num|number|name)?"),
  CONDITION(
      "(genotype|geno|condition|cond|treatment|group|strain|drug|dose|concentration|temperature|temp|stage|age|sex|construct|channel|ch|roi|region|day)("
          + " .*)?"),

  CELL("(cell|id)( .*)?"),

  /** Found among the cells of a column of conditions, whatever its heading. */
  CONDITION_VALUE(
      "(.* )?(control|ctrl|wt|wild ?type|mutant|mut|rnai|treated|untreated|dmso)( .*)?"),
  REMARK("(markers?|events?|notes?|comments?|remarks?|phase|date)( .*)?"),
  REFERENCE(
      "((f|i|mean|intensity) )?(reference|ref|unbleached|whole cell)("
          + " (roi|region|mean|intensity|signal|\\d+|a u|au))*"),
  BACKGROUND(
      "((f|i|mean|intensity) )?(background|bg|bkg|bkgd|bgd)("
          + " (roi|region|mean|intensity|signal|\\d+|a u|au))*"),
  ERROR(
      "(.* )?(sd|s d|se|s e|sem|s e m|std|stdev|stddev|stderr|err|error|sigma|σ|standard"
          + " deviation)( .*)?"),
  STANDARD_ERROR("(.* )?(se|s e|sem|s e m|stderr|(std|standard) (err|error))( .*)?"),
  MEAN("(mean|average|avg)( (a u|au))?"),
  SUMMARY("(mean|average|avg|median|min|max|sum|total)( (a u|au))?"),

  /** The regions, channels and measures of one image, which are numbered but not replicates. */
  IMAGE_PART("(.* )?(roi|region|mean|area|channel|ch|intden|rawintden)( .*)?"),

  /** A signal from which background and fading have been taken already. */
  PROCESSED(".*(corr|norm|subtr|recovery|fraction|ratio).*");

  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}\\d]++|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
  private static final Pattern BRACKETED_UNIT =
      Pattern.compile(".*[(\\[] ?([^()\\[\\]]*?) ?[)\\]][^\\d()\\[\\]]*");
  private static final Pattern LAST_WORD =
      Pattern.compile("(?:.*(?<![ /*x×]\\d{1,9})[_/ ,.])?(\\p{L}+|%|[hms:]+)\\.?");
  private static final Pattern NUMBERED = Pattern.compile("(\\D*)\\d+ ?([(\\[].*)?");

  private final Pattern pattern;

  Names(String words) {
    pattern = Pattern.compile(words);
  }

  static Names axis(Assay assay) {
    return assay.isTimed() ? TIME : POSITION;
  }

  /** Whether a text is such a name, whatever its letter case and punctuation. */
  boolean matches(String text) {
    return pattern.matcher(words(text)).matches();
  }

  boolean heads(Column column) {
    return matches(column.name());
  }

  /** What comes before the number in a name such as "Disc 3". */
  static Optional<String> stem(String name) {
    Matcher numbered = NUMBERED.matcher(name);
    return numbered.matches() ? Optional.of(words(numbered.group(1))) : Optional.empty();
  }

  /** What a row of units or the brackets in a heading give, which need not be a unit. */
  static String markedUnit(Column column) {
    Matcher bracketed = BRACKETED_UNIT.matcher(column.name());
    String unit = column.heading().unit();
    return (unit.isEmpty() && bracketed.matches() ? bracketed.group(1) : unit)
        .toLowerCase(Locale.ROOT);
  }

  /** As {@link #markedUnit}, or else the heading's last word, as in x_um. */
  static String unit(Column column) {
    String marked = markedUnit(column);
    Matcher last = LAST_WORD.matcher(column.name().toLowerCase(Locale.ROOT));
    return marked.isEmpty() && last.matches()
        ? last.group(1)
        : marked.replaceFirst("^in |\\.$", "");
  }

  private static String words(String text) {
    return BETWEEN_WORDS
        .matcher(Words.abbreviate(text))
        .replaceAll(" ")
        .strip()
        .toLowerCase(Locale.ROOT);
  }
}
