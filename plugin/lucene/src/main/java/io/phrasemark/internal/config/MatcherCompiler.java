package io.phrasemark.internal.config;

import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.load.Checksums;
import io.phrasemark.internal.load.CompileCost;
import io.phrasemark.internal.load.DictionaryCompiler;
import io.phrasemark.match.LiveDictionary;
import io.phrasemark.match.PhraseMatcher;
import java.util.List;

/** Compiles a component's entries for text. */
record MatcherCompiler(MatchingOptions matching, boolean lenient)
    implements DictionaryCompiler<PhraseMatcher> {
  private static final SharedCache<PhraseMatcher> MATCHERS = new SharedCache<>();

  @Override
  public String key() {
    return Checksums.ofValues(matching, lenient);
  }

  @Override
  public boolean analyses() {
    return false;
  }

  @Override
  public long estimate(PhraseDictionary entries) {
    return CompileCost.forText(entries);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Equal entries may come from another file.
  public PhraseMatcher compile(PhraseDictionary entries, PhraseDictionary exclusions) {
    return MATCHERS.get(
        List.of(key(), exclusions),
        matcher -> matcher.dictionary() == entries,
        matching.matcher(entries, exclusions).lenient(lenient)::build);
  }

  @Override
  public LiveDictionary<PhraseMatcher> compileLive(
      PhraseDictionary entries, PhraseDictionary exclusions) {
    return matching.matcher(entries, exclusions).lenient(true).buildLive();
  }

  @Override
  public boolean canAdd(PhraseDictionary added) {
    // An automaton for exact case cannot take rows that ignore it.
    return !added.hasCaseModes() || matching.caseMode() != CaseMode.EXACT;
  }

  @Override
  public List<Problem> skipped(PhraseMatcher compiled) {
    return compiled.skipped();
  }

  @Override
  public PhraseDictionary entries(PhraseMatcher compiled) {
    return compiled.dictionary();
  }
}
