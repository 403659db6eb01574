package io.phrasemark.internal.read;

import io.phrasemark.dictionary.DictionaryFormat;
import java.nio.charset.Charset;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How all the sources of one dictionary are read.
 *
 * @param format the format, or null to detect that of each source
 * @param encoding that of files which are not recognisably Unicode; null for UTF-8
 * @param columns the layout of tables
 * @param lenient whether bad lines are only skipped
 * @param maxEntries how many entries the sources may hold together
 * @param maxBytes how many bytes each file may unpack to
 * @param spelling turns an option's camel-case name into the host's, for messages
 * @param listener who is told of doubts and decisions
 */
public record ReadingSettings(
    @Nullable DictionaryFormat format,
    @Nullable Charset encoding,
    ColumnOptions columns,
    boolean lenient,
    int maxEntries,
    long maxBytes,
    UnaryOperator<String> spelling,
    ReadingListener listener) {}
