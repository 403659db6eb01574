package io.phrasemark.server.stored;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.jspecify.annotations.Nullable;

/**
 * What a dictionary's latest changes did.
 *
 * @param counts those of the last change
 * @param editedId the version that it edited, or the empty string if nodes must compile anew
 * @param editRemoved the phrases that this edit removed; the entries it added are the last ones
 * @param changedPhrases those of each change that is remembered, ending with the last
 */
record History(
    Counts counts, String editedId, List<String> editRemoved, List<List<String>> changedPhrases) {
  /**
   * How many entries a change added and removed, and how many entities and exclusions it changed.
   */
  record Counts(int added, int removed, int entities, int exclusions) {
    static final Counts NONE = new Counts(0, 0, 0, 0);
  }

  static final History NONE = new History(Counts.NONE, "", List.of(), List.of());

  static final int MAX_CHANGES = 100;
  static final int MAX_PHRASES = 10_000;
  private static final int MAX_CHARS = 300_000;

  /** An edit is stored beside the changed phrases, so a large one is not kept. */
  private static final int MAX_EDIT_REMOVED = 1000;

  /** Returns distinct phrases. One more than is kept shows that a change cannot be remembered. */
  static List<String> enoughOf(Stream<String> changed, LongConsumer memory) {
    List<String> first = new ArrayList<>();
    changed
        .distinct()
        .limit(MAX_PHRASES + 1)
        .forEach(
            phrase -> {
              memory.accept((long) Character.BYTES * phrase.length());
              first.add(phrase);
            });
    return first;
  }

  /** Returns the history after a change that replaced all entries. */
  History afterReplacing(Counts now, List<String> changed) {
    return new History(now, "", List.of(), followedBy(changed));
  }

  /** Returns the history after a change that removed phrases, and then added entries. */
  History afterEditing(String id, List<String> phrases, Counts now, List<String> changed) {
    return phrases.size() > MAX_EDIT_REMOVED
        ? afterReplacing(now, changed)
        : new History(now, id, phrases, followedBy(changed));
  }

  /** Forgets whole changes, oldest first, so that those which are left have no gap. */
  private List<List<String>> followedBy(List<String> changed) {
    List<List<String>> all = new ArrayList<>(changedPhrases);
    all.add(changed);
    long phrases = 0;
    long chars = 0;
    int first = all.size();
    while (first > 0 && all.size() - first < MAX_CHANGES) {
      phrases += all.get(first - 1).size();
      chars += all.get(first - 1).stream().mapToLong(String::length).sum();
      if (phrases > MAX_PHRASES || chars > MAX_CHARS) {
        break;
      }
      first--;
    }
    return List.copyOf(all.subList(first, all.size()));
  }

  /** Returns the phrases of the last so many changes, or null if not all are remembered. */
  @Nullable List<String> phrasesOfLast(long changes) {
    return changes > changedPhrases.size()
        ? null
        : changedPhrases.stream()
            .skip(changedPhrases.size() - changes)
            .flatMap(List::stream)
            .distinct()
            .toList();
  }

  static History read(int format, DataInput in) throws IOException {
    int added = in.readVInt();
    int removed = in.readVInt();
    Counts counts =
        format == 1
            ? new Counts(added, removed, 0, 0)
            : new Counts(added, removed, in.readVInt(), in.readVInt());
    String editedId = in.readString();
    List<String> editRemoved = readTexts(in);
    List<List<String>> changes = new ArrayList<>();
    for (int left = in.readVInt(); left > 0; left--) {
      changes.add(readTexts(in));
    }
    return new History(counts, editedId, editRemoved, changes);
  }

  void write(int format, DataOutput out) throws IOException {
    out.writeVInt(counts.added);
    out.writeVInt(counts.removed);
    if (format > 1) {
      out.writeVInt(counts.entities);
      out.writeVInt(counts.exclusions);
    }
    out.writeString(editedId);
    writeTexts(out, editRemoved);
    out.writeVInt(changedPhrases.size());
    for (List<String> phrases : changedPhrases) {
      writeTexts(out, phrases);
    }
  }

  static List<String> readTexts(DataInput in) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int left = in.readVInt(); left > 0; left--) {
      texts.add(in.readString());
    }
    return texts;
  }

  static void writeTexts(DataOutput out, List<String> texts) throws IOException {
    out.writeVInt(texts.size());
    for (String text : texts) {
      out.writeString(text);
    }
  }
}
