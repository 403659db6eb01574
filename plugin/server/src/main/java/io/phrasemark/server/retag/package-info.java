/**
 * The query that finds the documents whose tags a change of a dictionary may alter.
 *
 * <p>Whatever the options and the overlap policy, a document's tags can change only if a changed
 * phrase occurs in it. So the query looks for the phrases' words, in every spelling that could
 * match. It never looks for labels, and therefore finds a document on each of its copies, whichever
 * version of the dictionary tagged that copy. It may find too many documents, but never too few.
 *
 * <p>It uses the library and Lucene, and no class of any server.
 */
@NullMarked
package io.phrasemark.server.retag;

import org.jspecify.annotations.NullMarked;
