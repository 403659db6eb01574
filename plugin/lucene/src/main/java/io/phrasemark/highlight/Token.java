package io.phrasemark.highlight;

import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * A token that some clause may match, as the index would hold it: position length plays no part.
 *
 * @param word the term's number in the query's {@link Vocabulary}, or {@link Vocabulary#UNKNOWN}
 */
record Token(
    BytesRef term,
    String text,
    int word,
    int position,
    int start,
    int end,
    String type,
    @Nullable BytesRef payload) {}
