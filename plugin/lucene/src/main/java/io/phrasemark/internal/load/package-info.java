/**
 * Keeps a server's dictionaries: loads each once, within a memory budget, and changes them while
 * they are in use.
 *
 * <p>A filter or processor holds a {@link DictionaryHandle}, which gives the compiled dictionary of
 * the moment. The node's {@link DictionaryRegistry} knows all handles, and {@link
 * StoredDictionaries} says which version of each stored dictionary they follow.
 *
 * <p>How entries are read and compiled comes in through {@link EntrySource} and {@link
 * DictionaryCompiler}. Uses {@code entries}.
 */
@NullMarked
package io.phrasemark.internal.load;

import org.jspecify.annotations.NullMarked;
