package io.phrasemark.analysis;

/** The options that shape a {@link TokenDictionary}, apart from its analyzer. */
record TokenRules(boolean ignoreCase, Gaps gaps, boolean lenient) {}
