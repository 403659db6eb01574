package io.phrasemark.internal.token;

import io.phrasemark.analysis.Gaps;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.compiled.PartCompiler;
import io.phrasemark.internal.compiled.Sequences;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.entries.Problems;
import io.phrasemark.internal.options.Rule;
import io.phrasemark.internal.options.Rules;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.jspecify.annotations.Nullable;

/** Compiles entries for tokens. */
public final class TokenCompiler implements PartCompiler<TokenPart> {
  /**
   * The options that shape an automaton over tokens, apart from its analyzer.
   *
   * @param checksExactCaseInText whether terms are compared exactly, and a hit's case is checked in
   *     the text too if that is shown. The chain may then lower-case the text without being told to
   *     do so for the entries.
   */
  record Shape(boolean ignoreCase, Gaps gaps, boolean checksExactCaseInText) {}

  private final Analyzer analyzer;
  private final String field;
  private final Shape shape;

  /**
   * Makes the compiler for some rules.
   *
   * @param ignoresCase whether the automaton must
   * @param field the name under which the analyzer is asked for a chain
   */
  public TokenCompiler(Rules rules, boolean ignoresCase, Analyzer analyzer, String field) {
    this.analyzer = analyzer;
    this.field = field;
    boolean exactInText = !ignoresCase && rules.isGiven(Rule.CASE);
    boolean losesCase = exactInText && EntryAnalysis.losesCase(analyzer, field);
    shape = new Shape(ignoresCase || losesCase, rules.get(Rule.GAPS), exactInText && !losesCase);
  }

  @Override
  public Object shape() {
    return shape;
  }

  @Override
  public boolean analyses() {
    return true;
  }

  @Override
  public Draft<TokenPart> draft(Entries dictionary, int firstEntry) {
    EntryAnalysis analysis = new EntryAnalysis(analyzer, field, shape.ignoreCase(), shape.gaps());
    Sequences sequences = new Sequences(dictionary, firstEntry, shape.ignoreCase());
    WordTable words = new WordTable();
    BitSet needText = new BitSet();
    Problems cut = new Problems();
    for (String phrase = sequences.nextPhrase(); phrase != null; phrase = sequences.nextPhrase()) {
      List<int[]> paths;
      try {
        paths = analysis.symbols(phrase, words);
      } catch (IllegalArgumentException e) {
        sequences.skip("the phrase cannot be analysed: " + e.getMessage());
        continue;
      }
      if (paths.isEmpty()) {
        sequences.skip("the phrase analyses to no tokens");
        continue;
      }
      if (!analysis.wasComplete()) {
        cut.add(
            dictionary.problem(
                sequences.entry(), "all but the first 1,024 paths through its tokens"));
      }
      paths.forEach(sequences::add);
      if (shape.checksExactCaseInText()) {
        for (int[] path : inLowerCase(phrase, analysis, words)) {
          if (paths.stream().noneMatch(other -> Arrays.equals(other, path))) {
            needText.set(sequences.add(path));
          }
        }
      }
    }
    cut.report(true);
    return new Draft<>(
        numbers -> {
          sequences.describe(numbers);
          needText.stream().forEach(numbers::accept);
          words.describe(numbers);
        },
        () -> new TokenPart(shape, sequences, words, needText));
  }

  /** Returns what a chain that lower-cases makes of a phrase with capitals. */
  private static List<int[]> inLowerCase(String phrase, EntryAnalysis analysis, WordTable words) {
    StringBuilder lower = new StringBuilder();
    phrase.codePoints().map(Character::toLowerCase).forEach(lower::appendCodePoint);
    return phrase.contentEquals(lower) ? List.of() : analysis.symbols(lower.toString(), words);
  }

  @Override
  public CompiledTokens finish(
      Rules rules,
      CompiledDictionary<TokenPart> entries,
      @Nullable CompiledDictionary<TokenPart> exclusions) {
    return new CompiledTokens(rules, entries, exclusions);
  }
}
