package io.phrasemark.dictionary;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.IOSupplier;
import org.apache.lucene.util.ResourceLoader;
import org.jspecify.annotations.Nullable;

/** Reads files, resources and inline lines into one dictionary, in the order they were added. */
public final class DictionaryLoader {
  private record Source(String name, IOSupplier<List<String>> lines) {}

  private final List<Source> sources = new ArrayList<>();
  private @Nullable DictionaryFormat format;
  private Charset encoding = StandardCharsets.UTF_8;
  private boolean lenient;
  private String prefix = "";
  private int maxEntries = 20_000_000;
  private long maxBytes = 1L << 30;

  /** Creates a loader with no sources. */
  public DictionaryLoader() {}

  /** Sets the format of every source, which is otherwise detected for each. */
  public DictionaryLoader format(DictionaryFormat format) {
    this.format = format;
    return this;
  }

  /** Sets the files' encoding. */
  public DictionaryLoader encoding(Charset encoding) {
    this.encoding = encoding;
    return this;
  }

  /** Sets whether bad lines are skipped and reported instead of failing the load. */
  public DictionaryLoader lenient(boolean lenient) {
    this.lenient = lenient;
    return this;
  }

  /** Puts a prefix before each label. */
  public DictionaryLoader prefix(String prefix) {
    this.prefix = prefix;
    return this;
  }

  /** Sets how many entries the dictionary may have. */
  public DictionaryLoader maxEntries(int maxEntries) {
    this.maxEntries = maxEntries;
    return this;
  }

  /** Sets how many bytes each file may hold. */
  public DictionaryLoader maxBytes(long maxBytes) {
    this.maxBytes = maxBytes;
    return this;
  }

  /** Adds a file. */
  public DictionaryLoader addFile(Path file) {
    return addStream(file.toString(), () -> Files.newInputStream(file));
  }

  /** Adds a file that a resource loader finds. */
  public DictionaryLoader addResource(String name, ResourceLoader loader) {
    return addStream(name, () -> loader.openResource(name));
  }

  /** Adds lines, under a name for messages. */
  public DictionaryLoader addLines(String name, List<String> lines) {
    sources.add(new Source(name, () -> lines));
    return this;
  }

  private DictionaryLoader addStream(String name, IOSupplier<InputStream> stream) {
    sources.add(new Source(name, () -> lines(name, stream)));
    return this;
  }

  private List<String> lines(String name, IOSupplier<InputStream> stream) throws IOException {
    try (InputStream in = stream.get()) {
      byte[] bytes = in.readNBytes((int) Math.min(maxBytes, 1 << 30));
      if (in.read() >= 0) {
        throw new DictionaryException(new Problem(name, 0, "", "the file is too large"));
      }
      return new String(bytes, encoding).lines().toList();
    } catch (NoSuchFileException e) {
      throw new DictionaryException(new Problem(name, 0, "", "no such file"));
    }
  }

  /**
   * Reads the sources.
   *
   * @throws DictionaryException if a file is missing or its content is bad
   */
  public PhraseDictionary load() throws IOException {
    PhraseDictionary.Builder builder = PhraseDictionary.builder().prefix(prefix).lenient(lenient);
    for (Source source : sources) {
      List<String> lines = source.lines().get();
      DictionaryFormat chosen = format == null ? detect(lines) : format;
      for (int i = 0; i < lines.size(); i++) {
        String line = lines.get(i);
        if (!line.isBlank() && !line.startsWith(chosen == DictionaryFormat.TSV ? "# " : "#")) {
          parse(chosen, line, source.name(), i + 1, builder);
        }
      }
      if (builder.size() > maxEntries) {
        throw new DictionaryException(new Problem(source.name(), 0, "", "too many entries"));
      }
    }
    return builder.build();
  }

  private static DictionaryFormat detect(List<String> lines) {
    if (lines.stream().anyMatch(line -> line.contains("\t"))
        || lines.stream().noneMatch(line -> line.contains("=>"))) {
      return DictionaryFormat.TSV;
    }
    return lines.stream().anyMatch(line -> line.matches("\".*\"\\s*=>\\s*\".*\""))
        ? DictionaryFormat.MAPPING
        : DictionaryFormat.SOLR;
  }

  private static void parse(
      DictionaryFormat format, String line, String name, int number, PhraseDictionary.Builder to) {
    String type = PhraseDictionary.DEFAULT_TYPE;
    if (format == DictionaryFormat.TSV || format == DictionaryFormat.CSV) {
      String[] cells = line.split(format == DictionaryFormat.TSV ? " *\t *" : " *, *", -1);
      String phrase = cells[0].strip();
      String label = cells.length > 1 && !cells[1].isEmpty() ? cells[1] : phrase;
      to.add(phrase, label, cells.length > 2 ? cells[2] : type, name, number);
      return;
    }
    String[] sides = line.split("=>", 2);
    if (format == DictionaryFormat.SOLR) {
      String[] phrases = sides[0].split(",", -1);
      for (String phrase : phrases) {
        for (String label : (sides.length == 2 ? sides[1] : phrases[0]).split(",", -1)) {
          to.add(phrase.strip(), label.strip(), type, name, number);
        }
      }
    } else if (sides.length == 2) {
      to.add(unescape(sides[0]), unescape(sides[1]), type, name, number);
    } else {
      to.reject(new Problem(name, number, line, "the rule has no =>"));
    }
  }

  private static String unescape(String side) {
    return java.util.regex.Pattern.compile("\\\\u(\\p{XDigit}{4})|\\\\(.)")
        .matcher(side.strip().replaceAll("^\"(.*)\"$", "$1"))
        .replaceAll(
            m -> {
              int known = m.group(2) == null ? -1 : "ntrbf".indexOf(m.group(2));
              String plain =
                  m.group(1) != null
                      ? String.valueOf((char) Integer.parseInt(m.group(1), 16))
                      : known < 0 ? m.group(2) : "\n\t\r\b\f".substring(known, known + 1);
              return java.util.regex.Matcher.quoteReplacement(plain);
            });
  }
}
