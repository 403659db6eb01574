package io.phrasemark.internal.load;

import io.phrasemark.dictionary.PhraseDictionary;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.apache.lucene.util.ResourceLoader;
import org.jspecify.annotations.Nullable;

/** Where a component's entries and exclusions are, and how they are read. */
public interface EntrySource {
  /** Returns what to call the dictionary in stats, such as its files' names. */
  String name();

  /** Returns a short text that is equal for sources that read equal files to equal entries. */
  String key();

  /** Returns every file that is read, those of exclusions too. */
  List<String> files();

  /** Returns the stored dictionary that has the entries, or null if files or options have them. */
  @Nullable String storedName();

  /** Returns what stands before each label. */
  String prefix();

  /** Returns whether entries that cannot match are skipped, and not refused. */
  boolean lenient();

  /** Reads the entries, which are not stored, and reports the bytes that they take as they grow. */
  PhraseDictionary readEntries(
      ResourceLoader resources, Consumer<String> warnings, LongConsumer onGrowth)
      throws IOException;

  /** Reads the phrases to exclude, of which there may be none, in the same way. */
  PhraseDictionary readExclusions(
      ResourceLoader resources, Consumer<String> warnings, LongConsumer onGrowth)
      throws IOException;
}
