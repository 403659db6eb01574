package io.phrasemark.server;

import io.phrasemark.internal.config.DictionarySource;
import io.phrasemark.server.load.DictionaryHandle;
import io.phrasemark.server.load.DictionaryRegistry;
import io.phrasemark.server.load.LoadRequest;
import io.phrasemark.server.load.StoredDictionaries;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Opens dictionaries as a node without stored ones does. */
public final class Loads {
  private Loads() {}

  public static LoadRequest request() {
    return new LoadRequest(
        new StoredDictionaries(new DictionaryRegistry("limit"), name -> name), () -> "user");
  }

  /** Returns a handle that loads nothing until it is used. */
  public static DictionaryHandle later(DictionarySource source) {
    try {
      return request().timing(LoadRequest.Timing.LATER).open(source, null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
