package io.phrasemark;

import static org.junit.Assert.assertEquals;

import io.phrasemark.dictionary.DictionaryLoader;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.options.CommonWords;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.Preset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.Test;

/** What a released preset finds never changes. Never write its expected hits anew. */
public class TestReleasedPresets {
  private static final Path FOLDER = Path.of("src/test/resources/released/presets");

  @Test
  public void eachPresetFindsWhatItDidWhenReleased() throws IOException {
    PhraseDictionary entries = new DictionaryLoader().addFile(FOLDER.resolve("entries.txt")).load();
    String text = Files.readString(FOLDER.resolve("text.txt"));
    for (Preset preset : Preset.values()) {
      List<String> hits =
          PhraseMatcher.builder(entries).preset(preset).build().findAll(text, Overlaps.ALL).stream()
              .map(
                  hit ->
                      hit.start()
                          + "\t"
                          + text.substring(hit.start(), hit.end())
                          + "\t"
                          + hit.label())
              .toList();
      assertEquals(
          Files.readAllLines(FOLDER.resolve(preset.name().toLowerCase(Locale.ROOT) + ".tsv")),
          hits);
    }
  }

  /** The list comes from Lucene and the JDK, whose next versions could change it. */
  @Test
  public void theCommonEnglishWordsAreThoseOfTheRelease() throws IOException {
    List<String> words =
        CommonWords.ENGLISH.toSet().stream()
            .map(word -> new String((char[]) word))
            .sorted()
            .toList();
    assertEquals(Files.readAllLines(FOLDER.resolve("common-words.txt")), words);
  }
}
