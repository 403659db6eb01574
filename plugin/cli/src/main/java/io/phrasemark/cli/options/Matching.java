package io.phrasemark.cli.options;

import io.phrasemark.analysis.PhrasemarkFilter;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.config.DictionaryCompiler;
import io.phrasemark.internal.config.EntryAnalyzer;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.options.Match;
import io.phrasemark.internal.options.Rule;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.internal.token.Tagging;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import org.apache.lucene.analysis.Analyzer;

/**
 * What counts as a hit, ready to apply to any dictionary.
 *
 * @param byCharacters the same rules for matching as {@code find} does
 */
public record Matching(Rules rules, Rules byCharacters, Entries exclusions, Overlaps overlaps) {
  /** Returns a matcher of characters. */
  public PhraseMatcher forText(PhraseDictionary dictionary, boolean lenient) {
    return PhraseMatcher.of(
        new DictionaryCompiler(byCharacters, EntryAnalyzer.NONE, "", lenient)
            .compile(dictionary.entries(), exclusions));
  }

  /** Returns an analyzer that gives the tags which the token filter would add after a chain. */
  public Analyzer extracting(PhraseDictionary dictionary, Analyzer chain, boolean lenient) {
    Compiled compiled =
        new DictionaryCompiler(rules, EntryAnalyzer.of(chain), "", lenient)
            .compile(dictionary.entries(), exclusions);
    Tagging tagging =
        new Tagging(
            rules.matchesCharacters(),
            PhrasemarkFilter.Mode.EXTRACT,
            overlaps,
            Tagging.DEFAULT_MAX_BUFFERED);
    return new TaggingAnalyzer(chain, input -> PhrasemarkFilter.of(input, tagging, () -> compiled));
  }

  /** Returns what finds each phrase as whole words in any case and place, however it is folded. */
  public Matching anySpelling() {
    Rules plain =
        Rules.DEFAULTS.with(Rule.FOLD, rules.get(Rule.FOLD)).with(Rule.GAPS, rules.get(Rule.GAPS));
    return new Matching(
        plain.matching(rules.matchesCharacters() ? Match.WORDS : Match.TOKENS),
        plain.matching(Match.WORDS),
        Entries.NONE,
        Overlaps.ALL);
  }
}
