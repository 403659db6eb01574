package io.phrasemark.match;

import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.PhraseDictionary;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The matching options, written from their definitions with regular expressions over the whole
 * text, for the few characters in its alphabets. It has no tables, blocks or automaton.
 */
public record OptionsReference(
    PhraseDictionary dictionary,
    PhraseDictionary exclusions,
    MatchMode match,
    CaseMode caseMode,
    Set<Fold> folds,
    Breaks breaks,
    WordEdges edges,
    boolean wholeNames) {

  private static final List<List<String>> ALPHABETS =
      List.of(
          List.of("a", "A", "b", "B", " ", " "),
          List.of("Abcd", "abcd", " B", " ", " ", ". ", ", ", "\n", "\""),
          List.of("e", "E", "é", "É", "e\u0301", "s", "S", "ß", " "),
          List.of("f", "i", "F", "ﬁ", "Ｆ", "ｉ", " ", "タ", "ﾀ"),
          List.of("a", "A", "1", "-", "‐", "'", "’", " "),
          List.of("a", "b", "-", "\n", "\u00AD", "\u200B", "中", " "),
          List.of("a", "s", "l", "1", "'", ".", ",", "_", "タ", " "),
          List.of(
              "a", "A", "ß", "s", "ﬁ", "f", "-", "’", "'", "\n", "\u200B", "\u00AD", "1", " ",
              " "));

  private static final Map<Fold, Map<String, String>> FOLDED =
      Map.of(
          Fold.ACCENTS, Map.of("é", "e", "É", "E", "ß", "ss"),
          Fold.FORMS, Map.of("ﬁ", "fi", "Ｆ", "F", "ｉ", "i", "ﾀ", "タ"),
          Fold.PUNCTUATION, Map.of("’", "'", "‐", "-"),
          Fold.INVISIBLE, Map.of("\u00AD", "", "\u200B", ""));

  private static final String LETTER = "[\\p{IsLatin}]";
  private static final Pattern WORD_PART = Pattern.compile("[\\p{IsLatin}\\d]");

  /** A folded character, and the part of the text that it came from. */
  private record Unit(char c, int start, int end, boolean joined) {}

  private record Hit(int start, int end, int entry) implements BruteForce.Span {}

  public static List<String> randomAlphabet(Random random) {
    return ALPHABETS.get(random.nextInt(ALPHABETS.size()));
  }

  /** Each option is often alone, and often among all the others. */
  public static OptionsReference random(Random random, List<String> alphabet) {
    int oneIn = random.nextBoolean() ? 2 : 6;
    Set<Fold> folds = EnumSet.allOf(Fold.class);
    folds.removeIf(fold -> random.nextInt(oneIn) > 0);
    MatchMode match = random.nextInt(4) == 0 ? MatchMode.SUBSTRING : MatchMode.WORDS;
    return new OptionsReference(
        randomEntries(random, alphabet, 1 + random.nextInt(10)),
        randomEntries(random, alphabet, random.nextInt(oneIn) == 0 ? 2 : 0),
        match,
        random.nextInt(oneIn) == 0 ? CaseMode.SMART : CaseMode.values()[random.nextInt(2)],
        folds,
        random.nextInt(oneIn) == 0 ? Breaks.PUNCTUATION : Breaks.NONE,
        match == MatchMode.WORDS && random.nextInt(oneIn) == 0
            ? WordEdges.UNICODE
            : WordEdges.SIMPLE,
        random.nextInt(oneIn) == 0);
  }

  /**
   * Phrases begin and end with a letter or digit, and have no line break. Labels are all distinct.
   */
  public static PhraseDictionary randomEntries(Random random, List<String> alphabet, int count) {
    PhraseDictionary.Builder entries = PhraseDictionary.builder();
    boolean ownRules = random.nextInt(5) == 0;
    for (int entry = 0; entry < count; ) {
      String phrase = TextReference.randomText(random, alphabet, 4);
      if (phrase.matches("[\\p{L}\\d](.*[\\p{L}\\d\\p{M}])?")) {
        String label = "#" + entry++;
        if (ownRules && random.nextBoolean()) {
          entries.add(phrase, label, "T", CaseMode.values()[random.nextInt(3)]);
        } else {
          entries.add(phrase, label, "T");
        }
      }
    }
    return entries.build();
  }

  public PhraseMatcher.Builder builder(PhraseDictionary entries) {
    return PhraseMatcher.builder(entries)
        .match(match)
        .caseMode(caseMode)
        .fold(folds.toArray(Fold[]::new))
        .breaks(breaks)
        .edges(edges)
        .wholeNames(wholeNames)
        .exclude(exclusions);
  }

  public List<PhraseMatch> find(String text, Overlaps overlaps) {
    List<Hit> found = occurrences(dictionary, text);
    List<Hit> shields = occurrences(exclusions, text);
    List<Hit> hits = new ArrayList<>();
    for (Hit hit : found) {
      if (shields.stream().noneMatch(shield -> holds(shield, hit))
          && (!wholeNames
              || found.stream()
                  .anyMatch(outer -> holds(outer, hit) && !isPartOfName(text, outer)))) {
        hits.add(hit);
      }
    }
    return BruteForce.keep(hits, overlaps).stream()
        .map(
            hit -> new PhraseMatch(hit.start, hit.end, hit.entry, dictionary.label(hit.entry), "T"))
        .toList();
  }

  private static boolean holds(Hit outer, Hit inner) {
    return outer.start <= inner.start && inner.end <= outer.end;
  }

  private List<Hit> occurrences(PhraseDictionary entries, String text) {
    List<Unit> units = units(text);
    List<Hit> hits = new ArrayList<>();
    for (int entry = 0; entry < entries.size(); entry++) {
      String phrase = entries.phrase(entry);
      List<Unit> wanted = units(phrase);
      CaseMode mode = Objects.requireNonNullElse(entries.caseMode(entry), caseMode);
      mode = mode == CaseMode.SMART && phrase.contains(" ") ? CaseMode.ANY : mode;
      for (int from = 0, to = wanted.size(); to <= units.size(); from++, to++) {
        if (isEdge(units, from)
            && isEdge(units, to)
            && equal(wanted, units.subList(from, to), mode)) {
          Hit hit = new Hit(units.get(from).start, units.get(to - 1).end, entry);
          if (breaks == Breaks.NONE || !has("\n *\n", text.substring(hit.start, hit.end))) {
            hits.add(hit);
          }
        }
      }
    }
    return hits;
  }

  private static boolean isEdge(List<Unit> units, int at) {
    return at == 0
        || at == units.size()
        || !(units.get(at).joined || units.get(at).start == units.get(at - 1).start);
  }

  private static boolean equal(List<Unit> wanted, List<Unit> written, CaseMode mode) {
    for (int i = 0; i < wanted.size(); i++) {
      char a = wanted.get(i).c;
      char b = written.get(i).c;
      boolean strict =
          mode == CaseMode.EXACT || (mode == CaseMode.SMART && Character.isUpperCase(a));
      if (Character.toLowerCase(a) != Character.toLowerCase(b) || (strict && a != b)) {
        return false;
      }
    }
    return true;
  }

  private List<Unit> units(String text) {
    List<Unit> units = new ArrayList<>();
    String passed = folds.contains(Fold.INVISIBLE) ? "[\u00AD\u200B]" : "\u00AD";
    boolean composes = match == MatchMode.WORDS || !folds.isEmpty();
    Matcher cluster = Pattern.compile(composes ? "(?s).\\p{M}*" : "(?s).").matcher(text);
    boolean afterWordPart = false;
    for (int start = 0, end; cluster.find(start); start = end) {
      end = cluster.end();
      String before = fold(text.substring(0, start).replaceAll("(" + passed + "|\\p{M})+\\z", ""));
      String written = cluster.group();
      Matcher wrap =
          Pattern.compile("([-‐\u00AD] *)?\n *").matcher(text).region(start, text.length());
      if (folds.contains(Fold.INVISIBLE) && wrap.lookingAt()) {
        String sides = wrap.group(1) == null ? "[中タﾀ]" : "[\\p{L}\\d]";
        String next = text.substring(wrap.end());
        if (has(sides + "\\z", before) && has("^" + sides, next)) {
          end = wrap.end();
          boolean ownHyphen =
              (has("\\p{Ll}\\z", before) && has("^\\p{Lu}", next))
                  || has("\\d\\z", before)
                  || has("(?<!\\p{L})\\p{Lu}\\z", text.substring(0, start))
                  || has("^(\\d|\\p{Lu}(?!\\p{L}))", next);
          written = ownHyphen && !written.equals("\n") ? written : "";
        }
      }
      String rest = text.substring(end);
      String after = fold(rest.replaceAll("^" + passed + "+", ""));
      String folded = fold(written);
      if (folds.contains(Fold.PUNCTUATION)
          && folded.equals("-")
          && has("[\\p{L}\\d]\\z", before)
          && has("^[\\p{L}\\d]", after)) {
        folded = " ";
      } else if (match == MatchMode.WORDS && folded.isBlank() && !folded.isEmpty()) {
        folded = !units.isEmpty() && units.get(units.size() - 1).c == ' ' ? "" : " ";
      }
      for (char c : folded.toCharArray()) {
        boolean links = links(c, text.substring(0, start), before, rest, after);
        boolean wordPart = isWordPart(String.valueOf(c));
        boolean katakana =
            edges == WordEdges.UNICODE && "タﾀ".indexOf(c) >= 0 && has("[タﾀ]\\z", before);
        units.add(
            new Unit(
                c,
                start,
                end,
                match == MatchMode.WORDS && (links || katakana || (wordPart && afterWordPart))));
        afterWordPart = wordPart || links;
      }
    }
    return units;
  }

  private boolean links(char c, String rawBefore, String before, String rawAfter, String after) {
    if (before.isEmpty() || after.isEmpty()) {
      return false;
    }
    if (c == '\u00AD') {
      return isWordPart(before.substring(before.length() - 1)) && isWordPart(after.substring(0, 1));
    }
    boolean apostrophe = c == '\'' || c == '’';
    boolean inNumber =
        (apostrophe || c == '.' || c == ',') && has("\\d\\z", before) && has("^\\d", after);
    boolean outside =
        apostrophe
            && (has("^[sS](?![\\p{IsLatin}\\d])", rawAfter)
                || has("(?i)(?<![\\p{IsLatin}\\p{M}])(l|s|all)\\z", rawBefore));
    boolean inWord =
        (apostrophe || c == '.')
            && has(LETTER + "\\z", before)
            && has("^" + LETTER, after)
            && !outside;
    return edges == WordEdges.UNICODE && (inNumber || inWord);
  }

  private boolean isWordPart(String c) {
    return WORD_PART.matcher(c).matches() || (edges == WordEdges.UNICODE && c.equals("_"));
  }

  private String fold(String text) {
    boolean composes = match == MatchMode.WORDS || !folds.isEmpty();
    String folded = composes ? Normalizer.normalize(text, Normalizer.Form.NFC) : text;
    for (Fold fold : folds) {
      for (Map.Entry<String, String> pair : FOLDED.get(fold).entrySet()) {
        folded = folded.replace(pair.getKey(), pair.getValue());
      }
    }
    return folded;
  }

  private static boolean isPartOfName(String text, Hit hit) {
    String part = "[\\p{L}\\d\\p{M}\\p{Cf}]";
    String word = "(?:" + part + "|(?<=\\p{L})[-‐'’](?=" + part + "))*";
    String span = text.substring(hit.start, hit.end);
    Matcher last = Pattern.compile(word + "\\z").matcher(span);
    Matcher previous =
        Pattern.compile("(" + word + ")((?<=(?<!\\p{L})B)\\.)? +\\z")
            .matcher(text.substring(0, hit.start));
    boolean goesOnBefore =
        previous.find()
            && has("^\\p{Lu}", previous.group(1))
            && !startsSentence(text.substring(0, previous.start() + 1));
    boolean goesOnAfter =
        has("^ +\\p{Lu}", text.substring(hit.end)) && last.find() && !has("^\\p{Ll}", last.group());
    return has("^\\p{Lu}", span) && (goesOnBefore || goesOnAfter);
  }

  /** Takes the text through a word's first letter. The dot after a lone B is an abbreviation's. */
  private static boolean startsSentence(String text) {
    return has(
        "(^|\n|[!?]|,[^\\p{L},]*\"(?=.\\z)|(?<!(?<!\\p{L})B)\\.)[^\\p{L}\\d\\p{M},;]*.\\z", text);
  }

  private static boolean has(String regex, String text) {
    return Pattern.compile(regex).matcher(text).find();
  }
}
