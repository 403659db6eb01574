package io.phrasemark.internal.token;

import io.phrasemark.analysis.Gaps;
import io.phrasemark.analysis.TokenDictionary;

/** The options that shape a {@link TokenDictionary}, apart from its analyzer. */
public record TokenRules(boolean ignoreCase, Gaps gaps, boolean lenient) {}
