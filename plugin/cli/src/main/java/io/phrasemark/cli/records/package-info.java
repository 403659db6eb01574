/** Takes the texts to tag from the records of JSON lines and CSV. */
@NullMarked
package io.phrasemark.cli.records;

import org.jspecify.annotations.NullMarked;
