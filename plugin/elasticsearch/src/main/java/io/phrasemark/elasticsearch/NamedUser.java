package io.phrasemark.elasticsearch;

import io.phrasemark.server.load.DictionaryUser;
import java.util.function.Supplier;

/**
 * A filter or processor.
 *
 * @param owner tells the state of the index or pipeline that it belongs to
 */
record NamedUser(String name, Supplier<DictionaryUser.State> owner) implements DictionaryUser {
  @Override
  public State state() {
    return owner.get();
  }
}
