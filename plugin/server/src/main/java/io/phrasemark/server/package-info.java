/**
 * What every server plugin needs beyond the library: entities for a document's fields, patterns
 * from a request, and hits as plain data. Nothing here is API for applications.
 */
@NullMarked
package io.phrasemark.server;

import org.jspecify.annotations.NullMarked;
