package wpcn.internal.fit.curve;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A column's heading, parted into its name and its unit. */
record Heading(String name, @Nullable Unit unit) {
  /** Longer text is a remark; this keeps matching quick whatever the cell holds. */
  private static final int MAX_LENGTH = 300;

  private static final Pattern BRACKETS =
      Pattern.compile("[(\\[{] ?(?:in )?([^()\\[\\]{}]*)[)\\]}]");

  /** "Pin_mW", "Pin / mW", "input in mW", "efficiency%", or the unit alone. */
  private static final Pattern LAST_WORD =
      Pattern.compile("(?:^|(?:[ _]in)?[ _/,:.-]+|(?=%))((?:[uμmn] )?[\\p{L}%]+)$");

  /** "at 10 dBm" is a condition and "×10 mW" a scale; neither is the column's unit. */
  private static final Pattern NUMBER_BEFORE = Pattern.compile("(?:^|[ =@x×*^-])\\d[\\d.,eE-]*$");

  /** Words end at anything but a letter, and where lower case turns to upper. */
  private static final Pattern WORD_BREAK = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");

  private static final Set<String> INPUT_WORDS =
      Set.of("in", "input", "pin", "rf", "prf", "rfin", "received", "incident", "available");

  private static final Set<String> OUTPUT_WORDS =
      Set.of("out", "output", "pout", "dc", "pdc", "dcout", "harvested");

  private static final Set<String> EFFICIENCY_WORDS =
      Set.of("efficiency", "eff", "pce", "eta", "η");

  /** A column with one of these words is about the measurement, and is not the measurement. */
  private static final Set<String> ASIDE_WORDS =
      Set.of(
          "error",
          "err",
          "std",
          "stdev",
          "sd",
          "deviation",
          "uncertainty",
          "tolerance",
          "ripple",
          "reflected",
          "loss",
          "humidity",
          "duty",
          "voltage",
          "current");

  static Heading of(String text) {
    if (text.length() > MAX_LENGTH) {
      return new Heading(text, null);
    }
    for (Pattern pattern : List.of(BRACKETS, LAST_WORD)) {
      Matcher found = pattern.matcher(text);
      while (found.find()) {
        String before = text.substring(0, found.start());
        Optional<Unit> unit = Unit.parse(found.group(1));
        boolean amount = pattern.equals(LAST_WORD) && NUMBER_BEFORE.matcher(before).find();
        if (unit.isPresent() && !amount) {
          return new Heading((before + text.substring(found.end())).strip(), unit.get());
        }
      }
    }
    return new Heading(text, null);
  }

  boolean saysInput() {
    return has(INPUT_WORDS) && !has(OUTPUT_WORDS) && !has(EFFICIENCY_WORDS) && !isAside();
  }

  boolean saysOutput() {
    return (has(EFFICIENCY_WORDS) || has(OUTPUT_WORDS)) && !isAside();
  }

  boolean isAside() {
    return has(ASIDE_WORDS);
  }

  private boolean has(Set<String> words) {
    return Arrays.stream(WORD_BREAK.split(name, -1))
        .anyMatch(word -> words.contains(word.toLowerCase(Locale.ROOT)));
  }
}
