package io.phrasemark.server.retag;

import static org.junit.Assert.assertTrue;

import io.phrasemark.internal.spelling.Variants;
import io.phrasemark.internal.text.Folding;
import io.phrasemark.match.Fold;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.StopFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.core.FlattenGraphFilter;
import org.apache.lucene.analysis.core.WhitespaceTokenizer;
import org.apache.lucene.analysis.en.EnglishPossessiveFilter;
import org.apache.lucene.analysis.en.PorterStemFilter;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.apache.lucene.analysis.miscellaneous.KeywordRepeatFilter;
import org.apache.lucene.analysis.miscellaneous.SetKeywordMarkerFilter;
import org.apache.lucene.analysis.miscellaneous.TruncateTokenFilter;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.junit.Test;

/**
 * The query against brute force: every text is analysed with both versions of a dictionary, and if
 * the terms differ, a copy that was indexed with either version must find it.
 */
public class TestRandomRetagging {
  /** Lenient compiling logs the entries that analyse to nothing. */
  private static final Logger LOG = Logger.getLogger("io.phrasemark");

  private static final int ROUNDS = Integer.getInteger("tests.rounds", 60);
  private static final List<String> WORDS =
      List.of(
          ("new york of the running ponies first class straße café việt İzmir ılık æon c++ "
                  + "o'clock r2 km σοφός ᾠδή йод 서울 東京 ガス हिन्दी שָׁלוֹם أحمد col·legi a/b "
                  + "internationalisations")
              .split(" "));
  private static final List<String> BETWEEN = List.of(" ", " ", " ", "\n", "-", "’", "  ", "");
  private static final List<String> AROUND =
      List.of(" ", " ", ". ", "'s ", " x.", "_", "™", "² ", "é", " ", "x.".repeat(126));
  private static final List<String> INSIDE =
      List.of("\u00AD", "\u200B", "-\n", "\u00AD\n", "\u0301", "\u1ABF", "\uFE0F", "\u200E");
  private static final List<UnaryOperator<TokenStream>> FILTERS =
      List.of(
          LowerCaseFilter::new,
          PorterStemFilter::new,
          ASCIIFoldingFilter::new,
          EnglishPossessiveFilter::new,
          KeywordRepeatFilter::new,
          FlattenGraphFilter::new,
          in -> new StopFilter(in, StopFilter.makeStopSet("of", "the")),
          in -> new SetKeywordMarkerFilter(in, StopFilter.makeStopSet("ponies")),
          in -> new TruncateTokenFilter(in, 4));

  /** Each code point by what the widest folding makes of it. */
  private static final Map<String, List<String>> LOOKALIKES = new HashMap<>();

  private static final Folding FOLDING = new Folding(true, EnumSet.allOf(Fold.class));

  static {
    LOG.setLevel(Level.SEVERE);
    for (int c = 0; c < 0x20000; c++) {
      if (Character.isDefined(c) && Character.getType(c) != Character.SURROGATE) {
        String text = Character.toString(c);
        LOOKALIKES.computeIfAbsent(FOLDING.apply(text), key -> new ArrayList<>(1)).add(text);
      }
    }
  }

  private final Random random =
      new Random(Long.parseUnsignedLong(System.getProperty("tests.seed", "5EED"), 16));
  private List<String> words = WORDS;
  private int differing;
  private int spared;

  @Test
  public void testMatchingTokens() throws IOException {
    for (int round = 0; round < ROUNDS; round++) {
      Map<String, String> options = commonOptions();
      options.put("gaps", pick(List.of("match", "ignore")));
      check(new TaggedField(tokenizer(), filters(3), options, filters(random.nextInt(3))));
    }
    assertTheTestHadTeeth();
  }

  @Test
  public void testMatchingCharacters() throws IOException {
    for (int round = 0; round < ROUNDS; round++) {
      Map<String, String> options = commonOptions();
      if (random.nextInt(6) == 0) {
        options.put("match", "substring");
      } else {
        options.put("match", "words");
        options.put("edges", pick(List.of("simple", "unicode")));
      }
      if (random.nextInt(4) > 0) {
        options.put(
            "fold", pick(List.of("all", "all", "accents", "forms", "punctuation", "invisible")));
      }
      List<UnaryOperator<TokenStream>> before =
          random.nextInt(4) > 0 ? List.of(LowerCaseFilter::new) : filters(1);
      check(new TaggedField(tokenizer(), before, options, List.of()));
    }
    assertTheTestHadTeeth();
  }

  @Test
  public void testPluralsAndLooseSpellings() throws IOException {
    words =
        List.of(
            "pony",
            "boxes",
            "tooth",
            "St",
            "N.Y.",
            "USA",
            "IL-6",
            "r2",
            "орёл",
            "Пушкин",
            "Zentrix™");
    for (int round = 0; round < ROUNDS; round++) {
      Map<String, String> options = new HashMap<>(Map.of("preset", "terms", "case", "any"));
      options.put("fold", pick(List.of("all", "none")));
      check(new TaggedField(tokenizer(), List.of(LowerCaseFilter::new), options, List.of()));
    }
    assertTheTestHadTeeth();
  }

  private void assertTheTestHadTeeth() {
    assertTrue("only " + differing + " texts tested a narrow query", differing > ROUNDS);
    assertTrue("only " + spared + " texts were spared", spared > 10 * ROUNDS);
  }

  private void check(TaggedField field) throws IOException {
    List<String> before = new ArrayList<>(List.of("zebra\tZ"));
    for (int i = 0; i < 5; i++) {
      before.add(entry());
    }
    List<String> after = new ArrayList<>(before);
    switch (random.nextInt(4)) {
      case 0 -> after.add(entry());
      case 1 -> after.remove(1);
      case 2 -> after.set(1, after.get(1) + "2");
      default -> Collections.swap(after, 1, 2);
    }
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      texts.add(text(before, after));
    }
    RetagQuery query = field.query(before, after, pick(normalizers()));
    if (query.reason() != null) {
      return;
    }
    try (Analyzer oldAnalyzer = field.analyzer(before);
        Analyzer newAnalyzer = field.analyzer(after);
        Copy stale = new Copy(texts, oldAnalyzer);
        Copy fresh = new Copy(texts, newAnalyzer)) {
      BitSet found = stale.find(query);
      found.and(fresh.find(query));
      for (int id = 0; id < texts.size(); id++) {
        if (!stale.terms(id).equals(fresh.terms(id))) {
          differing++;
          String text = texts.get(id).codePoints().mapToObj(Integer::toHexString).toList() + "";
          assertTrue(
              List.of(stale.terms(id), fresh.terms(id), text, field.options(), query.solr()) + "",
              found.get(id));
        }
      }
      spared += texts.size() - found.cardinality();
    }
  }

  /** Elasticsearch leaves an expression alone; Solr may lower-case and fold it. */
  private static List<UnaryOperator<String>> normalizers() {
    UnaryOperator<String> lowerCase = text -> text.toLowerCase(Locale.ROOT);
    UnaryOperator<String> folded =
        text -> {
          char[] ascii = new char[4 * text.length()];
          char[] lower = lowerCase.apply(text).toCharArray();
          return new String(
              ascii, 0, ASCIIFoldingFilter.foldToASCII(lower, 0, ascii, 0, lower.length));
        };
    return List.of(UnaryOperator.identity(), UnaryOperator.identity(), lowerCase, folded);
  }

  private Map<String, String> commonOptions() {
    Map<String, String> options = new HashMap<>();
    options.put("case", pick(List.of("any", "any", "exact", "smart")));
    options.put("overlaps", pick(List.of("all", "outermost", "leftmostLongest", "leftmostFirst")));
    if (random.nextInt(4) == 0) {
      options.put("wholeNames", "true");
      options.put("breaks", "punctuation");
      options.put("excludeEntries", "new york zebra\nfirst class");
    }
    return options;
  }

  private Supplier<Tokenizer> tokenizer() {
    return random.nextInt(4) > 0 ? StandardTokenizer::new : WhitespaceTokenizer::new;
  }

  private List<UnaryOperator<TokenStream>> filters(int most) {
    List<UnaryOperator<TokenStream>> filters = new ArrayList<>();
    for (int i = random.nextInt(most + 1); i > 0; i--) {
      filters.add(filters.isEmpty() && random.nextBoolean() ? FILTERS.get(0) : pick(FILTERS));
    }
    return filters;
  }

  private String entry() {
    String more = random.nextBoolean() ? "" : " " + pick(words);
    return pick(words) + more + "\tL" + random.nextInt(3);
  }

  private String text(List<String> before, List<String> after) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(2); i >= 0; i--) {
      String phrase = pick(random.nextBoolean() ? before : after).split("\t")[0];
      text.append(random.nextBoolean() ? " " : pick(AROUND));
      if (!words.equals(WORDS)) {
        phrase = pick(new Variants(true, true).all(phrase));
        phrase =
            pick(
                List.of(
                    phrase,
                    phrase.replace('ё', 'е').replace("™", ""),
                    phrase.replace("и", "и\u0301").replace(" ", "® ")));
      }
      text.append(respelled(phrase).replace(" ", pick(BETWEEN)));
      text.append(random.nextBoolean() ? " " : pick(AROUND));
    }
    return switch (random.nextInt(8)) {
      case 0 -> Normalizer.normalize(text, Normalizer.Form.NFD);
      case 1 -> text.toString().toUpperCase(Locale.ROOT);
      default -> text.toString();
    };
  }

  private String respelled(String phrase) {
    StringBuilder text = new StringBuilder(phrase);
    for (int i = random.nextInt(3); i > 0; i--) {
      int at = text.offsetByCodePoints(0, random.nextInt(text.codePointCount(0, text.length())));
      int end = text.offsetByCodePoints(at, 1);
      if (random.nextInt(3) == 0) {
        text.insert(end, pick(INSIDE));
        continue;
      }
      if (end < text.length() && LOOKALIKES.containsKey(text.substring(at, end + 1))) {
        end += random.nextInt(2);
      }
      List<String> others = LOOKALIKES.get(FOLDING.apply(text.substring(at, end)));
      if (others != null) {
        // The first few are the other case and the common accents.
        int among = random.nextBoolean() ? Math.min(4, others.size()) : others.size();
        text.replace(at, end, others.get(random.nextInt(among)));
      }
    }
    return text.toString();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
