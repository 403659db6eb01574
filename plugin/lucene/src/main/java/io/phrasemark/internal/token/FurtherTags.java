package io.phrasemark.internal.token;

import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.entries.Limits;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The options that tag a hit with more than its label.
 *
 * @param narrower whether it also gets the labels of its entity's ancestors
 * @param typePrefix null, or else it also gets its entity's types, each after this
 */
public record FurtherTags(boolean narrower, @Nullable String typePrefix) {
  /** A hit gets its label alone. */
  public static final FurtherTags NONE = new FurtherTags(false, null);

  /** Gives out the further terms for an entry, but none that is too long to index. */
  void forEach(Entries dictionary, int entry, Consumer<String> terms) {
    Stream<String> ancestors =
        narrower ? dictionary.entities().broader(entry).stream() : Stream.empty();
    Stream<String> types =
        typePrefix == null
            ? Stream.empty()
            : dictionary.entities().types(entry).stream().map(type -> typePrefix + type);
    Stream.concat(ancestors, types)
        .filter(term -> !term.isEmpty() && !Limits.isTooLong(term))
        .forEach(terms);
  }
}
