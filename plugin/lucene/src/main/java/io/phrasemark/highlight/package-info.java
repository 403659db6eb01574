/**
 * Highlighting in three separate steps: a {@link io.phrasemark.highlight.PhrasemarkHighlighter}
 * lists every hit, a {@link io.phrasemark.highlight.PassageSelector} chooses the text to show, and
 * a {@link io.phrasemark.highlight.Markup} writes it.
 */
@NullMarked
package io.phrasemark.highlight;

import org.jspecify.annotations.NullMarked;
