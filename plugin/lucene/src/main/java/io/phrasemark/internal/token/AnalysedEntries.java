package io.phrasemark.internal.token;

import io.phrasemark.automaton.Automaton;
import io.phrasemark.automaton.SymbolSequences;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.compiled.CasePatterns;
import io.phrasemark.internal.entries.Problems;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.function.LongConsumer;
import org.apache.lucene.util.ArrayUtil;

/** What an analyzer made of a range of entries: the step before their automaton. */
public final class AnalysedEntries {
  private final WordTable words = new WordTable();
  private final SymbolSequences sequences = new SymbolSequences();
  private final int firstEntry;
  private final List<Problem> skipped;
  private final CasePatterns cases;
  private final BitSet needText = new BitSet();
  private int[] entries = new int[0];

  /** Analyses the entries from {@code firstEntry} to the end of the dictionary. */
  public AnalysedEntries(PhraseDictionary dictionary, int firstEntry, TokenCompiler compiler) {
    this.firstEntry = firstEntry;
    TokenRules rules = compiler.rules();
    EntryAnalysis analysis =
        new EntryAnalysis(compiler.analyzer(), compiler.field(), rules.ignoreCase(), rules.gaps());
    Problems problems = new Problems();
    Problems cut = new Problems();
    for (int entry = firstEntry; entry < dictionary.size(); entry++) {
      List<int[]> paths;
      try {
        paths = analysis.symbols(dictionary.phrase(entry), words);
      } catch (IllegalArgumentException e) {
        problems.add(dictionary.problem(entry, "the phrase cannot be analysed: " + e.getMessage()));
        continue;
      }
      if (paths.isEmpty()) {
        problems.add(dictionary.problem(entry, "the phrase analyses to no tokens"));
      } else if (!analysis.wasComplete()) {
        cut.add(dictionary.problem(entry, "all but the first 1,024 paths through its tokens"));
      }
      for (int[] path : paths) {
        add(path, entry);
      }
      if (rules.checksExactCaseInText() && !paths.isEmpty()) {
        addLowerCase(dictionary.phrase(entry), entry, analysis, paths);
      }
    }
    skipped = problems.report(rules.lenient());
    cut.report(true);
    cases = CasePatterns.of(dictionary, firstEntry, rules.drops().caseMode(), rules.ignoreCase());
  }

  /**
   * Adds what a chain that lower-cases makes of a phrase, unless the analyzer has done just that.
   */
  private void addLowerCase(String phrase, int entry, EntryAnalysis analysis, List<int[]> paths) {
    StringBuilder lower = new StringBuilder();
    phrase.codePoints().map(Character::toLowerCase).forEach(lower::appendCodePoint);
    if (phrase.contentEquals(lower)) {
      return;
    }
    for (int[] path : analysis.symbols(lower.toString(), words)) {
      if (paths.stream().noneMatch(other -> Arrays.equals(other, path))) {
        needText.set(sequences.size());
        add(path, entry);
      }
    }
  }

  private void add(int[] path, int entry) {
    for (int symbol : path) {
      sequences.append(symbol);
    }
    int sequence = sequences.endSequence();
    entries = ArrayUtil.grow(entries, sequence + 1);
    entries[sequence] = entry;
  }

  /** Returns a digest that is equal, within one JVM, for analyses with equal results. */
  public String fingerprint() {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JVM has SHA-256", e);
    }
    ByteBuffer buffer = ByteBuffer.allocate(1 << 12);
    LongConsumer numbers =
        number -> {
          if (!buffer.putLong(number).hasRemaining()) {
            digest.update(buffer.flip());
            buffer.clear();
          }
        };
    numbers.accept(sequences.size());
    for (int sequence = 0; sequence < sequences.size(); sequence++) {
      numbers.accept((long) entries[sequence] << Integer.SIZE | sequences.length(sequence));
      for (int i = 0; i < sequences.length(sequence); i++) {
        numbers.accept(sequences.symbol(sequence, i));
      }
    }
    needText.stream().forEach(numbers::accept);
    words.describe(numbers);
    digest.update(buffer.flip());
    return HexFormat.of().formatHex(digest.digest());
  }

  /** Builds the automaton. Call it once, after any {@link #fingerprint}. */
  public TokenPart compile() {
    Automaton automaton = Automaton.build(sequences);
    words.finish(automaton);
    return new TokenPart(
        automaton,
        words,
        new WordFilter(sequences, words.sketches(), automaton.stateLimit()),
        firstEntry,
        Arrays.copyOf(entries, sequences.size()),
        needText,
        cases,
        skipped);
  }
}
