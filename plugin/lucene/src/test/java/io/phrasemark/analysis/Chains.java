package io.phrasemark.analysis;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.util.ClasspathResourceLoader;
import org.apache.lucene.util.ResourceLoader;

/** Builds analyzers by SPI name from one line, over files held in memory. */
final class Chains {
  private Chains() {}

  /**
   * Builds a chain such as {@code tokenizer:standard | filter:phrasemark mode=extract}. Our filters
   * read the lines as {@code d.txt}, unless told of other entries. A no-break space in a value
   * stands for a space.
   */
  static CustomAnalyzer of(String chain, String... lines) throws IOException {
    return of(chain, Map.of("d.txt", String.join("\n", lines)));
  }

  static CustomAnalyzer of(String chain, Map<String, String> files) throws IOException {
    CustomAnalyzer.Builder builder = CustomAnalyzer.builder(files(files));
    for (String step : chain.split(" \\| ")) {
      String[] words = step.split(" ");
      String[] kindAndName = words[0].split(":");
      Map<String, String> args = new HashMap<>();
      for (int i = 1; i < words.length; i++) {
        String[] option = words[i].split("=", 2);
        args.put(option[0], option[1].replace('\u00A0', ' '));
      }
      if (kindAndName[1].equals("phrasemark") && !args.containsKey("mapping")) {
        args.putIfAbsent("dictionary", "d.txt");
      }
      switch (kindAndName[0]) {
        case "char" -> builder.addCharFilter(kindAndName[1], args);
        case "tokenizer" -> builder.withTokenizer(kindAndName[1], args);
        case "filter" -> builder.addTokenFilter(kindAndName[1], args);
        case "when" -> // applies the filter to terms of odd length
            builder
                .whenTerm(term -> term.length() % 2 == 1)
                .addTokenFilter(kindAndName[1], args)
                .endwhen();
        default -> throw new AssertionError(step);
      }
    }
    return builder.build();
  }

  static ResourceLoader files(Map<String, String> files) {
    ResourceLoader classes = new ClasspathResourceLoader(Chains.class.getClassLoader());
    return new ResourceLoader() {
      @Override
      public InputStream openResource(String name) throws IOException {
        if (!files.containsKey(name)) {
          throw new FileNotFoundException(name);
        }
        return new ByteArrayInputStream(files.get(name).getBytes(StandardCharsets.UTF_8));
      }

      @Override
      public <T> Class<? extends T> findClass(String name, Class<T> type) {
        return classes.findClass(name, type);
      }
    };
  }

  /** Returns each token as {@code term start-end}. */
  static List<String> tokens(Analyzer analyzer, String text) throws IOException {
    List<String> tokens = new ArrayList<>();
    try (TokenStream stream = analyzer.tokenStream("f", text)) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
      stream.reset();
      while (stream.incrementToken()) {
        tokens.add(term + " " + offsets.startOffset() + "-" + offsets.endOffset());
      }
      stream.end();
    }
    return tokens;
  }

  static List<String> tokens(String chain, String text, String... lines) throws IOException {
    try (Analyzer analyzer = of(chain, lines)) {
      return tokens(analyzer, text);
    }
  }
}
