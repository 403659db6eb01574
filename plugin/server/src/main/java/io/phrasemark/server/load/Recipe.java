package io.phrasemark.server.load;

import io.phrasemark.internal.config.DictionaryCompiler;
import io.phrasemark.internal.config.DictionarySource;
import io.phrasemark.internal.config.Digests;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.lucene.util.ResourceLoader;

/** What one user wants loaded, whatever version its files and stored dictionaries have. */
final class Recipe {
  final DictionarySource source;
  final DictionaryCompiler compiler;
  final ResourceLoader resources;
  final boolean showsText;

  /** The dictionaries of our own filters that take part in analysing the entries. */
  final List<DictionaryHandle> upstream;

  /** The stored dictionaries that it depends on: its own, and those upstream. */
  final Set<String> storedNames = new HashSet<>();

  private final Object analysisKey;
  private final String automataKey;
  private final String useKey;

  Recipe(DictionarySource source, ResourceLoader resources, LoadRequest request) {
    this.source = source;
    this.resources = resources;
    this.showsText = request.showsText;
    // A stored entry that cannot match is skipped, since writes must go on.
    compiler = source.compiler(request.analysis, source.lenient() || source.storedName() != null);
    boolean analyses = request.analysis.shapes(source.rules());
    // An analysis that the host cannot describe equals no other.
    analysisKey = analyses ? Objects.requireNonNullElseGet(request.analysisKey, Object::new) : "";
    upstream = analyses ? request.upstream : List.of();
    Optional.ofNullable(source.storedName()).ifPresent(storedNames::add);
    upstream.forEach(before -> storedNames.addAll(before.recipe.storedNames));
    automataKey = Digests.ofValues(source.entriesKey(), source.rules().ofAutomaton());
    useKey = Digests.ofValues(source.useKey(), showsText);
  }

  /** Reads the files through, in the order of {@link LoadKey#files}. */
  List<Checksum> checksums() {
    return Stream.concat(source.files().stream(), source.rules().files().stream())
        .map(file -> Checksum.of(resources, file))
        .toList();
  }

  LoadKey key(
      List<Checksum> checksums,
      Function<String, StoredVersion> versions,
      Function<DictionaryHandle, LoadKey> upstreamKeys) {
    Map<String, String> ids = new HashMap<>();
    storedNames.forEach(name -> ids.put(name, versions.apply(name).id()));
    int entryFiles = source.files().size();
    LoadKey.Automata automata =
        new LoadKey.Automata(
            automataKey,
            checksums.subList(0, entryFiles),
            analysisKey,
            upstream.stream().map(upstreamKeys).toList(),
            Map.copyOf(ids));
    return new LoadKey(automata, useKey, checksums.subList(entryFiles, checksums.size()));
  }

  /** Returns whether any file has a part in the result, if only through analysis. */
  boolean readsFiles() {
    return !source.files().isEmpty()
        || !source.rules().files().isEmpty()
        || upstream.stream().anyMatch(before -> before.recipe.readsFiles());
  }
}
