package io.phrasemark.server.elastic;

import io.phrasemark.server.load.LoadRequest;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.apache.lucene.util.ResourceLoader;

/**
 * How the filters of one index, or one processor, get their dictionaries from the node.
 *
 * @param requests gives a new request for the component with this description
 * @param mustNotWait whether the calling thread only checks an analyzer, and must not compile
 */
public record DictionaryAccess(
    Path configFolder, Function<String, LoadRequest> requests, BooleanSupplier mustNotWait) {
  /** Returns the loader of the files that settings may name. */
  public ResourceLoader files() {
    return new ConfigFolder(configFolder);
  }

  /** Returns a request for a component's dictionary. */
  LoadRequest request(Component component) {
    return requests.apply(component.kind() + " [" + component.name() + "]");
  }
}
