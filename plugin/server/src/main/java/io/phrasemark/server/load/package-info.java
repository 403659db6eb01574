/**
 * Keeps a server's dictionaries: loads each once, within a memory budget, and changes them while
 * they are in use.
 *
 * <p>A filter or processor holds a {@link DictionaryHandle}, which gives the compiled dictionary of
 * the moment. The node's {@link DictionaryRegistry} knows all handles, and {@link
 * StoredDictionaries} says which version of each stored dictionary they follow. A handle's {@link
 * Recipe} gives the key of what it needs, and a {@link Load} finds or makes that.
 */
@NullMarked
package io.phrasemark.server.load;

import org.jspecify.annotations.NullMarked;
