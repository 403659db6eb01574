package io.phrasemark.internal.config;

import io.phrasemark.internal.options.Options;
import io.phrasemark.internal.options.Rules;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CharFilterFactory;
import org.apache.lucene.analysis.TokenizerFactory;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.util.ResourceLoader;
import org.jspecify.annotations.Nullable;

/** The options that describe how entries are analysed, on hosts that cannot tell a filter that. */
public final class EntryChain {
  private record Step(String name, Map<String, String> arguments) {}

  private final @Nullable String analyzerClass;
  private final List<Step> charFilters;
  private final Step tokenizer;
  private final List<Step> filters;
  private final String field;

  /** Reads the options. */
  public EntryChain(Options options) {
    analyzerClass = options.text("analyzer");
    charFilters = steps(options, "charFilterFactories");
    String tokenizerName = options.text("tokenizerFactory");
    tokenizer =
        new Step(
            tokenizerName == null ? "standard" : tokenizerName.strip(),
            options.arguments("tokenizerFactory"));
    filters = steps(options, "filterFactories");
    field = options.text("analyzerField", "").strip();
    boolean described =
        tokenizerName != null
            || !tokenizer.arguments().isEmpty()
            || !charFilters.isEmpty()
            || !filters.isEmpty();
    if (analyzerClass != null && described) {
      throw options.error("give either analyzer, or tokenizerFactory and filterFactories");
    }
  }

  /**
   * An argument such as {@code stop.words} goes to every step of that name, and {@code
   * stop.2.words} to the second alone.
   */
  private static List<Step> steps(Options options, String option) {
    List<String> names = options.list(option);
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      int instance = Collections.frequency(names.subList(0, i + 1), name);
      steps.add(new Step(name, options.arguments(option + "." + name + "." + instance)));
    }
    for (String name : new LinkedHashSet<>(names)) {
      Map<String, String> shared = options.arguments(option + "." + name);
      steps.stream()
          .filter(step -> step.name().equals(name))
          .forEach(step -> shared.forEach(step.arguments()::putIfAbsent));
    }
    return steps;
  }

  /** Returns what the options do to entries under some rules. The caller closes it. */
  public EntryAnalyzer open(ResourceLoader resources, Rules rules) throws IOException {
    if (!rules.matchesCharacters()) {
      return new EntryAnalyzer(newAnalyzer(resources), field, null);
    }
    if (charFilters.isEmpty()) {
      return EntryAnalyzer.NONE;
    }
    CustomAnalyzer chain = withCharFilters(resources).withTokenizer("keyword").build();
    return new EntryAnalyzer(
        chain,
        "",
        reader -> {
          Reader filtered = reader;
          for (CharFilterFactory factory : chain.getCharFilterFactories()) {
            filtered = factory.create(filtered);
          }
          return filtered;
        });
  }

  private CustomAnalyzer.Builder withCharFilters(ResourceLoader resources) throws IOException {
    CustomAnalyzer.Builder builder = CustomAnalyzer.builder(resources);
    for (Step step : charFilters) {
      builder.addCharFilter(step.name(), new HashMap<>(step.arguments()));
    }
    return builder;
  }

  /** Returns the analyzer of tokens, which the caller closes. */
  public Analyzer newAnalyzer(ResourceLoader resources) throws IOException {
    if (analyzerClass != null) {
      return instantiate(resources, analyzerClass);
    }
    CustomAnalyzer.Builder builder = withCharFilters(resources);
    if (tokenizer.name().contains(".")) {
      Class<? extends TokenizerFactory> type =
          findClass(resources, tokenizer.name(), TokenizerFactory.class, "tokenizerFactory");
      builder.withTokenizer(type, new HashMap<>(tokenizer.arguments()));
    } else {
      builder.withTokenizer(tokenizer.name(), new HashMap<>(tokenizer.arguments()));
    }
    for (Step step : filters) {
      builder.addTokenFilter(step.name(), new HashMap<>(step.arguments()));
    }
    return builder.build();
  }

  private static Analyzer instantiate(ResourceLoader resources, String name) {
    try {
      return findClass(resources, name, Analyzer.class, "analyzer").getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          "phrasemark: the analyzer " + name + " cannot be made without arguments: " + e, e);
    }
  }

  private static <T> Class<? extends T> findClass(
      ResourceLoader resources, String name, Class<T> type, String option) {
    try {
      return resources.findClass(name.strip(), type);
    } catch (RuntimeException e) {
      throw new IllegalArgumentException(
          "phrasemark: %s must name a class that extends %s, and there is none named %s"
              .formatted(option, type.getSimpleName(), name),
          e);
    }
  }
}
