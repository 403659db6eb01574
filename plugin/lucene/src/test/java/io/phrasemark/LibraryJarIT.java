package io.phrasemark;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import io.phrasemark.dictionary.DictionaryFormat;
import io.phrasemark.dictionary.DictionaryLoader;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import org.apache.lucene.util.Version;
import org.junit.Test;

/** What the built jar promises to the projects that depend on it. */
public class LibraryJarIT {
  private final Path jar = Path.of(System.getProperty("phrasemark.jar"));

  @Test
  public void isANamedModuleWithPackagesOfItsOwn() {
    ModuleDescriptor module = ModuleFinder.of(jar).find("io.phrasemark").orElseThrow().descriptor();
    assertTrue(
        module.toString(),
        module.packages().stream().allMatch(name -> name.startsWith("io.phrasemark")));
  }

  @Test
  public void carriesItsLicenceAndThoseOfWhatItBundles() throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      for (String name :
          List.of("LICENSE", "NOTICE", "FastCSV-LICENSE", "FastDoubleParser-LICENSE")) {
        assertTrue(name, file.getEntry("META-INF/" + name) != null);
      }
    }
  }

  @Test
  public void installedPomDoesNotBringWhatIsBundled() throws IOException {
    String pom = Files.readString(Path.of("dependency-reduced-pom.xml"));
    String dependencies = pom.substring(pom.indexOf("</build>"));
    assertTrue(dependencies.contains("lucene-core"));
    assertFalse(dependencies.contains("fastcsv"));
    assertFalse(dependencies.contains("jackson"));
  }

  @Test
  public void readsCsvAndJsonWithLuceneAlone() throws Exception {
    assertReadsAlone("CSV", "a,\"A, B\"");
    assertReadsAlone("JSON", "{\"A, B\": [\"a\"]}");
  }

  private void assertReadsAlone(String formatName, String line) throws Exception {
    URL[] path = {
      jar.toUri().toURL(), Version.class.getProtectionDomain().getCodeSource().getLocation()
    };
    try (URLClassLoader alone = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Class<?> format = alone.loadClass(DictionaryFormat.class.getName());
      Class<?> type = alone.loadClass(DictionaryLoader.class.getName());
      Object loader = type.getConstructor().newInstance();
      type.getMethod("format", format).invoke(loader, format.getField(formatName).get(null));
      type.getMethod("addLines", String.class, List.class).invoke(loader, "entries", List.of(line));
      Object dictionary = type.getMethod("load").invoke(loader);
      assertEquals(
          "A, B", dictionary.getClass().getMethod("label", int.class).invoke(dictionary, 0));
    }
  }
}
