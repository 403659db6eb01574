package io.phrasemark.analysis;

import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.config.EntryAnalyzer;
import io.phrasemark.internal.fieldtype.FieldAnalysis;
import io.phrasemark.internal.fieldtype.FieldOptions;
import io.phrasemark.internal.fieldtype.FieldTypeAnalyzer;
import io.phrasemark.internal.options.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.util.FilesystemResourceLoader;
import org.apache.lucene.util.ResourceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Indexes a text's words together with the entities that a dictionary finds in it, as the field
 * type of the servers does. Give the same analyzer to the index writer, the query builder and the
 * highlighter.
 *
 * <pre>{@code
 * Analyzer analyzer = PhrasemarkAnalyzer.builder(Path.of("places.tsv")).build();
 * // Finds "Ho Chi Minh City treaty".
 * Query query = new PhrasemarkQueryBuilder(analyzer).createPhraseQuery("body", "saigon treaty");
 * PhrasemarkHighlighter highlighter = PhrasemarkHighlighter.of(query, analyzer);
 * }</pre>
 */
public final class PhrasemarkAnalyzer extends FieldTypeAnalyzer {
  private PhrasemarkAnalyzer(FieldAnalysis analysis) {
    super(analysis);
  }

  /** Returns a builder for the dictionary in a file. Options name other files from its folder. */
  public static Builder builder(Path dictionary) {
    return new Builder(dictionary.toAbsolutePath());
  }

  /** Collects the options. */
  public static final class Builder {
    private final Path folder;
    private final Map<String, String> options = new HashMap<>();
    private @Nullable Analyzer words;

    private Builder(Path dictionary) {
      folder = Objects.requireNonNull(dictionary.getParent(), "a dictionary is a file");
      options.put("dictionary", dictionary.getFileName().toString().replace(",", "\\,"));
    }

    /** Sets a reading or matching option, or {@code narrower}, by its name in the manual. */
    public Builder option(String name, String value) {
      options.put(Objects.requireNonNull(name, "name"), Objects.requireNonNull(value, name));
      return this;
    }

    /**
     * Sets the analyzer of the words, which the caller still has to close. By default they are
     * those of the standard tokenizer, in lower case.
     */
    public Builder words(Analyzer words) {
      this.words = Objects.requireNonNull(words, "words");
      return this;
    }

    /**
     * Loads the dictionary.
     *
     * @throws IllegalArgumentException if an option or a value is unknown
     * @throws io.phrasemark.dictionary.DictionaryException if the dictionary has a bad line
     */
    public PhrasemarkAnalyzer build() throws IOException {
      FieldOptions field = FieldOptions.read(Options.camelCase(options));
      ResourceLoader files =
          new FilesystemResourceLoader(folder, PhrasemarkAnalyzer.class.getClassLoader());
      try (EntryAnalyzer entries = FieldAnalysis.entryAnalyzer(words, "")) {
        Compiled compiled = field.source().load(files, entries);
        return new PhrasemarkAnalyzer(new FieldAnalysis(field, words, () -> compiled));
      }
    }
  }
}
