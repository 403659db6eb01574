package io.phrasemark.match;

import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.entries.Entities;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The presets' rules and the choice among senses, written from their definitions with regular
 * expressions over the whole text. Each phrase of its pool comes with its spellings.
 */
record PresetReference(
    List<Integer> picks, PhraseDictionary dictionary, Map<String, String> options) {
  /**
   * A phrase, and in any case what finds it plainly, with loose spelling, and in the other number.
   */
  private record Known(String phrase, String loose, String plural) {}

  private static final List<Known> POOL =
      List.of(
          new Known("tool box", "tool box", "tool boxes"),
          new Known("box", "box", "boxes"),
          new Known("boxes", "boxes", "box"),
          new Known("Tool", "tool", "tools"),
          new Known("Tool Box", "tool box", "tool boxes"),
          new Known("TB", "t\\. ?b\\.?|tb", "tbs"),
          new Known("Tb", "tb", "(?!)"),
          new Known("St Box", "st\\.? box", "st\\.? boxes"),
          new Known("box-2", "box-?2", "(?!)"),
          new Known("May", "may", "mays"),
          new Known("MAY", "m\\.a\\.y\\.?|m\\. a\\. y\\.?|may", "mays"),
          new Known("box tool", "box tool", "box tools"));

  private static final List<String> WORDS =
      List.of(
          "tool",
          "Tool",
          "TOOL",
          "tools",
          "box",
          "Box",
          "boxes",
          "TB",
          "Tb",
          "tb",
          "TBs",
          "T.B.",
          "St",
          "St.",
          "box2",
          "box-2",
          "May",
          "MAY",
          "may",
          "(TB)",
          "(Bx; more)",
          "Bx",
          "(UK)",
          "www.box.org/tool",
          "tool@box.org",
          "other");
  private static final List<String> GAPS = List.of(" ", " ", " ", " ", ", ", "; ");
  private static final String START = "(?<![A-Za-z0-9])";
  private static final String END = "(?![A-Za-z0-9])";

  private record Hit(int start, int end, int entry, boolean inflected) implements BruteForce.Span {
    boolean isOn(Hit other) {
      return start == other.start && end == other.end;
    }
  }

  static PresetReference random(Random random) {
    List<Integer> picks = random.ints(1 + random.nextInt(6), 0, POOL.size()).boxed().toList();
    PhraseDictionary.Builder entries = PhraseDictionary.builder();
    boolean weighs = random.nextInt(3) == 0;
    for (int entry = 0; entry < picks.size(); entry++) {
      entries.add(POOL.get(picks.get(entry)).phrase, "#" + entry, "T");
      if (weighs) {
        entries.weight("#" + entry, 1 + random.nextInt(2));
      }
      if (entry > 0 && random.nextBoolean()) {
        entries.parent("#" + entry, "#" + random.nextInt(entry));
      }
    }
    Map<String, String> options = new TreeMap<>();
    options.put("case", List.of("any", "smart", "names").get(random.nextInt(3)));
    Map.of(
            "plurals",
            "english",
            "abbreviations",
            "true",
            "looseSpelling",
            "true",
            "addresses",
            "skip",
            "commonWords",
            "en")
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByKey())
        .filter(option -> random.nextBoolean())
        .forEach(option -> options.put(option.getKey(), option.getValue()));
    return new PresetReference(picks, entries.build(), options);
  }

  static String randomText(Random random, int words) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < words; i++) {
      text.append(WORDS.get(random.nextInt(WORDS.size())))
          .append(GAPS.get(random.nextInt(GAPS.size())));
    }
    return text.toString();
  }

  PhraseMatcher.Builder builder(PhraseDictionary entries) {
    PhraseMatcher.Builder builder = PhraseMatcher.builder(entries);
    options.forEach(builder::option);
    return builder;
  }

  List<PhraseMatch> find(String text, Overlaps overlaps) {
    List<Hit> found = new ArrayList<>();
    for (int entry = 0; entry < picks.size(); entry++) {
      Known known = POOL.get(picks.get(entry));
      boolean loose = has("looseSpelling");
      addAll(text, loose ? known.loose : Pattern.quote(known.phrase), entry, false, found);
      if (has("plurals")) {
        addAll(text, loose ? known.plural : known.plural.replace("\\.?", ""), entry, true, found);
      }
    }
    List<Hit> written =
        found.stream().filter(hit -> hasItsCase(text, hit) && !isCommon(text, hit)).toList();
    List<Hit> hits = new ArrayList<>(written);
    hits.removeIf(
        hit ->
            hit.inflected
                && written.stream().anyMatch(other -> other.isOn(hit) && !other.inflected));
    hits.removeIf(hit -> isInAddress(text, hit));
    if (has("abbreviations")) {
      addAbbreviations(text, hits);
    }
    return BruteForce.keep(bestSenses(text, hits), overlaps).stream()
        .map(hit -> new PhraseMatch(hit.start, hit.end, hit.entry, "#" + hit.entry, "T"))
        .toList();
  }

  private boolean has(String option) {
    return options.containsKey(option);
  }

  private static void addAll(
      String text, String regex, int entry, boolean inflected, List<Hit> hits) {
    Matcher found =
        Pattern.compile(START + "(?=((?i:" + regex + "))(?:(?<=\\.)|" + END + "))").matcher(text);
    while (found.find()) {
      hits.add(new Hit(found.start(1), found.end(1), entry, inflected));
    }
  }

  private boolean hasItsCase(String text, Hit hit) {
    String phrase = dictionary.phrase(hit.entry);
    String span = text.substring(hit.start, hit.end);
    String rule = options.get("case");
    if (rule.equals("any") || (rule.equals("smart") && phrase.contains(" "))) {
      return true;
    }
    if (rule.equals("names") && span.matches("[A-Z]{2,4}")) {
      return phrase.equals(phrase.toUpperCase(Locale.ROOT));
    }
    String wanted = phrase.replaceAll("[^A-Za-z]", "");
    String letters = span.replaceAll("[^A-Za-z]", "");
    return IntStream.range(0, Math.min(wanted.length(), letters.length()))
        .allMatch(
            i ->
                Character.isLowerCase(wanted.charAt(i))
                    || Character.isUpperCase(letters.charAt(i)));
  }

  private boolean isCommon(String text, Hit hit) {
    String span = text.substring(hit.start, hit.end);
    return has("commonWords")
        && span.equalsIgnoreCase("may")
        && !(span.equals("MAY") && dictionary.phrase(hit.entry).equals("MAY"));
  }

  private boolean isInAddress(String text, Hit hit) {
    return has("addresses")
        && Pattern.compile("www\\.box\\.org/tool|tool@box\\.org")
            .matcher(text)
            .results()
            .anyMatch(address -> address.start() <= hit.start && hit.end <= address.end());
  }

  /** Goes through the brackets in order. Each later definition takes over from its own place on. */
  private void addAbbreviations(String text, List<Hit> hits) {
    for (MatchResult bracket :
        Pattern.compile(" \\((TB|Bx|UK)[;)]").matcher(text).results().toList()) {
      String abbreviation = bracket.group(1);
      int start =
          hits.stream()
              .filter(hit -> hit.end == bracket.start())
              .mapToInt(Hit::start)
              .min()
              .orElse(-1);
      List<String> words = List.of(text.substring(0, bracket.start()).split(" "));
      String before = String.join(" ", words.subList(Math.max(0, words.size() - 4), words.size()));
      if (start < 0
          || !Pattern.compile(
                  "(?i)" + START + abbreviation.charAt(0) + ".*" + abbreviation.charAt(1))
              .matcher(before)
              .find()) {
        continue;
      }
      List<Hit> longForms =
          hits.stream().filter(hit -> hit.start == start && hit.end == bracket.start()).toList();
      String plural = has("plurals") && abbreviation.matches("[A-Z]+") ? "s?" : "";
      Matcher later = Pattern.compile(START + abbreviation + plural + END).matcher(text);
      for (int from = bracket.start(1); later.find(from); from = later.end()) {
        Hit place = new Hit(later.start(), later.end(), 0, false);
        hits.removeIf(place::isOn);
        longForms.forEach(hit -> hits.add(new Hit(place.start, place.end, hit.entry, false)));
      }
    }
  }

  private List<Hit> bestSenses(String text, List<Hit> hits) {
    Entities entities = dictionary.entries().entities();
    if (!entities.hasWeights()) {
      return hits;
    }
    Set<Hit> confirmed = new HashSet<>();
    for (Hit first : hits) {
      for (Hit next : hits) {
        if (next.start >= first.end
            && next.start <= first.end + 2
            && text.substring(first.end, next.start).matches(",? ")
            && dictionary.entity("#" + first.entry).broader().contains("#" + next.entry)) {
          confirmed.addAll(List.of(first, next));
        }
      }
    }
    List<Hit> candidates =
        hits.stream()
            .filter(hit -> confirmed.contains(hit) || confirmed.stream().noneMatch(hit::isOn))
            .toList();
    return candidates.stream()
        .filter(
            hit ->
                candidates.stream()
                    .noneMatch(
                        other ->
                            other.isOn(hit)
                                && entities.weight(other.entry) > entities.weight(hit.entry)))
        .toList();
  }
}
