package io.phrasemark.server.retag;

import io.phrasemark.internal.options.Match;
import io.phrasemark.internal.options.Rule;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.internal.spelling.Variants;
import io.phrasemark.internal.text.Chars;
import io.phrasemark.match.Fold;
import io.phrasemark.server.retag.FieldRetagging.Step;
import io.phrasemark.server.retag.Skeleton.Word;
import io.phrasemark.server.retag.Spellings.Spelling;
import io.phrasemark.server.retag.WordPattern.Surroundings;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.core.WhitespaceTokenizer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the documents in whose characters some phrases could hit. A hit's words need not be tokens:
 * one may lie inside a token, as in {@code york's}, or be cut into several, as at a hyphen that
 * ends a line. So this takes a chain whose terms are pieces of the text, and searches within them.
 */
final class TextSearch {
  /** A tokenizer cuts a token only after so many code points. That is tried, with twice as many. */
  private static final int LONG_TOKEN = 100;

  /** Unicode's mathematical alphabets are within one aligned block of this size. */
  private static final int BLOCK = 1024;

  private static final Pattern TRADE_MARK = Pattern.compile("[®™©]");

  /** What a loosely spelled text may put on Cyrillic letters: stress marks, and the dots of ё. */
  private static final String STRESS_MARKS = "\u0300\u0301\u0308";

  private final String field;
  private final Tokenizer tokenizer;
  private final List<Step> steps;
  private final RegexWriter writer;
  private final boolean substring;
  private final Set<Fold> folds;
  private final Variants variants;
  private final boolean lowerCase;

  /** Spellings too rare to lengthen every expression. Any document that has one is found. */
  private final BitSet rare = new BitSet();

  private boolean expectsWholeWords;

  TextSearch(
      String field, Tokenizer tokenizer, List<Step> steps, Rules matching, RegexWriter writer) {
    this.field = field;
    this.tokenizer = tokenizer;
    this.steps = steps;
    this.writer = writer;
    this.substring = matching.get(Rule.MATCH) == Match.SUBSTRING;
    this.folds = matching.get(Rule.FOLD);
    this.variants = Variants.of(matching);
    this.lowerCase = steps.stream().anyMatch(step -> step.kind() == FilterKind.LOWER_CASE);
  }

  RetagQuery query(Collection<String> changed) {
    List<String> phrases =
        changed.stream().flatMap(phrase -> variants.all(phrase).stream()).distinct().toList();
    String obstacle = obstacle();
    if (obstacle != null) {
      return RetagQuery.all(
          "phrases are matched by their characters, and in field [%s] %s"
              .formatted(field, obstacle));
    }
    // Making an expression is dear, so make none that would not fit.
    int share = Math.min(RetagQuery.MAX_TESTS_OF_A_PHRASE, RetagQuery.MAX_TESTS / phrases.size());
    if (share == 0) {
      return RetagQuery.tooMany();
    }
    List<List<TermTest>> alternatives = new ArrayList<>();
    for (String phrase : phrases) {
      List<TermTest> tests = tests(phrase, share);
      if (tests.isEmpty()) {
        return RetagQuery.noWordOf(phrase, field);
      }
      alternatives.add(tests);
    }
    List<String> oddTerms = new ArrayList<>();
    if (!rare.isEmpty()) {
      oddTerms.add(".*" + writer.anyOf(rare) + ".*");
    }
    if (expectsWholeWords) {
      oddTerms.add(".{" + LONG_TOKEN + ",}");
    }
    for (String regex : oddTerms) {
      if (!writer.isUsable(regex)) {
        return RetagQuery.all("the query analyzer of field [%s] alters patterns".formatted(field));
      }
      alternatives.add(List.of(TermTest.matching(field, regex)));
    }
    return new RetagQuery(alternatives);
  }

  private @Nullable String obstacle() {
    if (tokenizer.getClass() != StandardTokenizer.class
        && tokenizer.getClass() != WhitespaceTokenizer.class) {
      return "the tokenizer is neither standard nor whitespace";
    }
    for (Step step : steps) {
      if (!step.kind().keepsTerms() && step.kind() != FilterKind.LOWER_CASE) {
        return step.name() + " keeps the words of the text from being indexed as they stand";
      }
    }
    return substring && foldsLetters()
        ? "a substring may begin or end within a folded letter"
        : null;
  }

  private boolean foldsLetters() {
    return folds.stream().anyMatch(fold -> fold != Fold.PUNCTUATION);
  }

  private List<TermTest> tests(String phrase, int limit) {
    // A phrase that is wrapped itself has other words than it seems to.
    if (folds.contains(Fold.INVISIBLE) && phrase.chars().anyMatch(Chars::isLineBreak)) {
      return List.of();
    }
    Skeleton skeleton =
        Skeleton.of(variants.loose() ? TRADE_MARK.matcher(phrase).replaceAll(" ") : phrase, folds);
    boolean isCyrillic =
        phrase
            .codePoints()
            .anyMatch(c -> Character.UnicodeScript.of(c) == Character.UnicodeScript.CYRILLIC);
    String marks = skeleton.marks() + (variants.loose() && isCyrillic ? STRESS_MARKS : "");
    return skeleton.words().stream()
        .sorted(Comparator.comparingInt(word -> -word.letters().length()))
        .limit(RetagQuery.MAX_TESTS_OF_A_PHRASE)
        .flatMap(word -> regexes(word, marks))
        .distinct()
        .limit(limit)
        .map(regex -> TermTest.matching(field, regex))
        .toList();
  }

  private Stream<String> regexes(Word word, String marks) {
    Spellings spellings = Spellings.under(folds);
    String letters = word.letters();
    int length = letters.codePointCount(0, letters.length());
    boolean hasGaps = foldsLetters() || !marks.isEmpty();
    WordPattern pattern = new WordPattern(length, spellings, lowerCase, hasGaps);
    // The letters that a text can spell with a code point that is in no token.
    BitSet lost = new BitSet();
    boolean mayBeCut = hasGaps || !isOneToken("a".repeat(2 * LONG_TOKEN));
    for (int i = 0, at = 0; i < length; i++, at = letters.offsetByCodePoints(at, 1)) {
      for (Spelling spelling : spellings.at(letters, at, marks)) {
        int c = spelling.codePoint();
        String written = Character.toString(c);
        if (Chars.isSign(c)) {
          // A sign such as ™ is a word by itself, and is either dropped or glued to its neighbour.
          if (spelling.letters().equals(letters)) {
            return Stream.empty();
          }
        } else if (!isOneToken(written)) {
          lost.set(i, i + (int) spelling.letters().codePoints().count());
        } else if (spelling.isPart()) {
          rare.set(c);
        } else if (folds.contains(Fold.FORMS) && isMathematical(c)) {
          rare.set(c / BLOCK * BLOCK, (c / BLOCK + 1) * BLOCK);
        } else {
          pattern.allow(i, spelling);
          mayBeCut |= length > 1 && !isOneToken("a" + written + "a");
        }
      }
    }
    Surroundings surroundings =
        word.hasEdges() && !substring ? Surroundings.OTHER_WORDS : Surroundings.ANYTHING;
    if (!mayBeCut && lost.isEmpty()) {
      expectsWholeWords = true;
      return Stream.ofNullable(pattern.whole(surroundings, writer));
    }
    int[] indexed =
        IntStream.range(0, length).filter(i -> !lost.get(i) && pattern.isRequired(i)).toArray();
    return IntStream.of(telling(indexed, letters.codePoints().toArray()))
        .boxed()
        .flatMap(letter -> Stream.ofNullable(pattern.partWith(letter, surroundings, writer)));
  }

  /**
   * Chooses three letters that lie far apart. Vowels tell least, as short words are made of them.
   */
  private static int[] telling(int[] indexes, int[] letters) {
    int[] consonants = IntStream.of(indexes).filter(i -> "aeiou".indexOf(letters[i]) < 0).toArray();
    int[] best = consonants.length > 0 ? consonants : indexes;
    return best.length == 0
        ? best
        : IntStream.of(best[best.length / 2], best[0], best[best.length - 1]).distinct().toArray();
  }

  private static boolean isMathematical(int c) {
    return Character.UnicodeBlock.MATHEMATICAL_ALPHANUMERIC_SYMBOLS.equals(
        Character.UnicodeBlock.of(c));
  }

  private boolean isOneToken(String text) {
    tokenizer.setReader(new StringReader(text));
    return Tokens.of(tokenizer).equals(List.of(text));
  }
}
