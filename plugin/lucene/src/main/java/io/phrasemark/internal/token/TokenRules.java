package io.phrasemark.internal.token;

import io.phrasemark.analysis.Gaps;

/**
 * The options that shape an automaton over tokens, apart from its analyzer.
 *
 * @param checksExactCaseInText whether terms are compared exactly, and a hit's case is checked in
 *     the text too if that is shown. The chain may then lower-case the text without being told to
 *     do so for the entries.
 */
record TokenRules(boolean ignoreCase, Gaps gaps, boolean checksExactCaseInText) {}
