package io.phrasemark;

import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.entries.EntryCollector;
import java.util.List;

/** Makes test dictionaries from others. */
public final class Dictionaries {
  private Dictionaries() {}

  public static PhraseDictionary joined(PhraseDictionary first, PhraseDictionary second) {
    return PhraseDictionary.of(first.entries().followedBy(second.entries()));
  }

  public static PhraseDictionary only(PhraseDictionary all, int entry) {
    EntryCollector one = new EntryCollector();
    one.copy(all.entries(), entry);
    return PhraseDictionary.of(one.entries(List.of()));
  }
}
