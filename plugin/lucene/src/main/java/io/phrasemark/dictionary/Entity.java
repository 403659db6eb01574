package io.phrasemark.dictionary;

import java.util.List;
import java.util.Map;

/**
 * What a dictionary knows about a label. All entries with one label are one entity.
 *
 * @param label the label, with any prefix
 * @param name the stated name, or else the first phrase, or else the label
 * @param types the types of its entries, each once
 * @param parents the labels of the next broader entities
 * @param broader the labels of all its ancestors, nearest first and each once
 * @param weight the weight, or 0 if it has none
 * @param attributes further values by their names, in the order they were stated
 */
public record Entity(
    String label,
    String name,
    List<String> types,
    List<String> parents,
    List<String> broader,
    double weight,
    Map<String, String> attributes) {}
