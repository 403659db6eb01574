/**
 * The field type: what it indexes, its facets, its queries and its marks. Uses {@code config} and
 * {@code query} and the packages that they use.
 */
@NullMarked
package io.phrasemark.internal.fieldtype;

import org.jspecify.annotations.NullMarked;
