package io.phrasemark.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.analysis.CharArraySet;
import org.jspecify.annotations.Nullable;

/**
 * The value of the option {@code commonWords}.
 *
 * @param listed the words of the files, once those have been read
 */
public record CommonWords(List<String> languages, List<String> files, Set<String> listed) {
  /** No word is common. */
  public static final CommonWords NONE = new CommonWords(List.of(), List.of(), Set.of());

  /** The English ones. */
  public static final CommonWords ENGLISH = new CommonWords(List.of("en"), List.of(), Set.of());

  /** Two or three letters are a language's code, and anything else is a file's name. */
  static @Nullable CommonWords read(Options options, String name) {
    List<String> items = options.list(name);
    if (items.isEmpty()) {
      return null;
    }
    List<String> languages = new ArrayList<>();
    List<String> files = new ArrayList<>();
    for (String item : items) {
      String code = item.toLowerCase(Locale.ROOT);
      if (Languages.codes().contains(code)) {
        languages.add(code);
      } else if (code.matches("[a-z]{2,3}")) {
        throw options.badValue(
            name,
            item,
            "it takes files, none, or these languages: " + String.join(", ", Languages.codes()));
      } else if (!code.equals("none")) {
        files.add(item);
      }
    }
    return new CommonWords(List.copyOf(languages), List.copyOf(files), Set.of());
  }

  /** Returns these words and some more. */
  public CommonWords and(Stream<String> words) {
    return new CommonWords(
        languages,
        files,
        Stream.concat(listed.stream(), words).collect(Collectors.toUnmodifiableSet()));
  }

  /** Returns all the words, in a set that ignores case. */
  public CharArraySet toSet() {
    CharArraySet words = new CharArraySet(listed, true);
    languages.forEach(code -> words.addAll(Languages.commonWords(code)));
    return words;
  }
}
