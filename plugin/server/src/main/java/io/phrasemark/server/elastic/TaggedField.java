package io.phrasemark.server.elastic;

import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.config.EntryAnalyzer;
import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.fieldtype.FieldAnalysis;
import io.phrasemark.internal.fieldtype.FieldOptions;
import io.phrasemark.internal.fieldtype.TaggedValue;
import io.phrasemark.server.Chain;
import io.phrasemark.server.FilterDictionary;
import io.phrasemark.server.load.DictionaryHandle;
import io.phrasemark.server.load.LoadRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.lucene.analysis.Analyzer;
import org.jspecify.annotations.Nullable;

/**
 * A field of our type in one index, with its hold on the dictionary. Making one reads nothing and
 * looks at no analyzer: the server parses mappings on threads that must not wait, and with
 * stand-ins for analyzers when it checks an index whose dictionary may be gone.
 */
public final class TaggedField {
  /**
   * The analyzer of a field's words.
   *
   * @param analyzer null for the standard one
   * @param chain its parts, or null if the server does not show them
   */
  public record Words(
      @Nullable Analyzer analyzer, @Nullable Chain chain, AnalysisSettings settings) {}

  private final String name;
  private final Component component;
  private final FieldOptions options;
  private final Words words;
  private final DictionaryAccess access;
  private final FieldAnalysis analysis;
  private final Map<String, Function<TaggedValue, Set<String>>> facets = new TreeMap<>();
  private volatile @Nullable DictionaryHandle handle;

  /** Checks the options. */
  public TaggedField(
      String name, FieldDefinition definition, Words words, DictionaryAccess access) {
    this.name = name;
    this.words = words;
    this.access = access;
    component = new Component("field", name);
    options = component.configure(definition::options);
    analysis = analysisOver(words.analyzer());
    facets.put("labels", value -> value.facets().labels());
    facets.put("names", value -> value.facets().names());
    facets.put("types", value -> value.facets().types());
    facets.put("within", value -> value.facets().within());
    for (String attribute : component.configure(() -> definition.attributes(options))) {
      if (attribute.isBlank() || attribute.contains(".") || facets.containsKey(attribute)) {
        throw new IllegalArgumentException(
            "%s: the attribute [%s] cannot name a sub-field, which takes a new name without a dot; list the others in attributes"
                .formatted(component, attribute));
      }
      facets.put(attribute, value -> value.facets().attributes().getOrDefault(attribute, Set.of()));
    }
  }

  /** Returns the field's full name. */
  public String name() {
    return name;
  }

  /** Returns the last parts of the sub-fields' names. */
  public Set<String> facetNames() {
    return facets.keySet();
  }

  TaggedValue tag(String text, Compiled version, Budget budget) {
    try {
      return analysis.tag(name, text, version, budget::retain);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot analyse field " + name, e);
    }
  }

  /** Returns a value's terms in one of the sub-fields. */
  Set<String> facet(String facetName, TaggedValue value) {
    return Objects.requireNonNull(facets.get(facetName)).apply(value);
  }

  /** Returns the analysis over the field's own analyzer. */
  public FieldAnalysis analysis() {
    return analysis;
  }

  /** Returns the same dictionary's analysis over another analyzer, such as one for searches. */
  public FieldAnalysis analysisOver(@Nullable Analyzer base) {
    return new FieldAnalysis(options, base, this::compiled);
  }

  /** Returns the dictionary of the moment, after loading it if need be. */
  public Compiled compiled() {
    return component.configure(() -> handle().get());
  }

  /** Returns whether this thread must do without the dictionary, since it may not wait for it. */
  public boolean isOutOfReach() {
    DictionaryHandle opened = handle;
    return (opened == null || !opened.isReady()) && access.mustNotWait().getAsBoolean();
  }

  /** Takes hold of the dictionary, which loads it if the access says so. */
  public void open() {
    component.configure(this::handle);
  }

  private DictionaryHandle handle() throws IOException {
    DictionaryHandle opened = handle;
    return opened == null ? openOnce() : opened;
  }

  private synchronized DictionaryHandle openOnce() throws IOException {
    if (handle == null) {
      LoadRequest request = access.request(component);
      EntryAnalyzer entries = FieldAnalysis.entryAnalyzer(words.analyzer(), "");
      Chain chain = words.chain();
      if (entries.shapes(options.source().rules())) {
        request.analysis(
            entries,
            chain == null ? null : words.settings().describe(chain, access.files()),
            chain == null
                ? List.of()
                : chain.dictionaries().stream().map(FilterDictionary::handle).toList());
      }
      handle = request.open(options.source(), access.files());
    }
    return handle;
  }
}
