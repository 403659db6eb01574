package io.phrasemark.internal.passage;

import java.util.List;

/** A stretch of a value, with the marks that lie in it. */
public record Excerpt(int valueIndex, int start, int end, List<Mark> marks, float score) {}
