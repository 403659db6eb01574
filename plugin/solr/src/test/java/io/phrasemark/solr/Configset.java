package io.phrasemark.solr;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A configset, as it is or with a test's changes. */
final class Configset {
  static final String SCHEMA = "managed-schema.xml";
  static final String CONFIG = "solrconfig.xml";

  private static final Path EXAMPLE = Path.of(System.getProperty("it.example"));

  private static final Path RELEASED =
      Path.of(System.getProperty("it.launcher"), "configset-1.0.0");

  private final Map<String, String> files = new TreeMap<>();

  /** Starts from the example of release 1.0.0, which must keep working. */
  Configset() throws IOException {
    this(RELEASED);
  }

  private Configset(Path folder) throws IOException {
    try (Stream<Path> paths = Files.list(folder.resolve("conf"))) {
      for (Path path : paths.toList()) {
        files.put(path.getFileName().toString(), Files.readString(path));
      }
    }
  }

  /** Starts from the configset in examples/solr. */
  static Configset example() throws IOException {
    return new Configset(EXAMPLE);
  }

  /** Starts from the same, with its chain of filters in place of the field type. */
  static Configset exampleOfFilters() throws IOException {
    return example().replace(SCHEMA, "type=\"places\"", "type=\"text_tagged\"");
  }

  static String exampleDocuments() throws IOException {
    return Files.readString(RELEASED.resolve("documents.json"));
  }

  Configset file(String name, String content) {
    files.put(name, content);
    return this;
  }

  Configset replace(String file, String text, String replacement) {
    if (!files.get(file).contains(text)) {
      throw new AssertionError(file + " does not contain " + text);
    }
    return file(file, files.get(file).replace(text, replacement));
  }

  /** Adds a field type with this analysis chain, and a multi-valued field of the same name. */
  Configset field(String name, String chain) {
    return schema(
        """
        <fieldType name="%1$s" class="solr.TextField" positionIncrementGap="100">
          <analyzer>%2$s</analyzer>
        </fieldType>
        <field name="%1$s" type="%1$s" multiValued="true"/>
        """
            .formatted(name, chain));
  }

  /** A field of lower-case words that then pass our token filter with these attributes. */
  Configset tokenFilter(String name, String attributes) {
    return field(
        name,
        "<tokenizer name='standard'/><filter name='lowercase'/><filter name='phrasemark' %s/>"
            .formatted(attributes));
  }

  /** A field that passes our char filter with these attributes and is then split at spaces. */
  Configset charFilter(String name, String attributes) {
    return field(
        name,
        "<charFilter name='phrasemark' %s/><tokenizer name='whitespace'/>".formatted(attributes));
  }

  Configset schema(String xml) {
    return replace(SCHEMA, "</schema>", xml + "</schema>");
  }

  Configset config(String xml) {
    return replace(CONFIG, "</config>", xml + "</config>");
  }

  void writeTo(Path conf) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = conf.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
  }

  byte[] zip() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
