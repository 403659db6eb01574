/**
 * Dictionaries that a server stores: their stored form, and the requests that change them. Where
 * the bytes are kept and how they reach each node is the server's business.
 */
@NullMarked
package io.phrasemark.server.stored;

import org.jspecify.annotations.NullMarked;
