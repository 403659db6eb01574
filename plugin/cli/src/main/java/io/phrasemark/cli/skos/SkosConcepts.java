package io.phrasemark.cli.skos;

import io.phrasemark.cli.console.UserText;
import io.phrasemark.internal.decode.LineReader;
import io.phrasemark.internal.decode.UnreadableTextException;
import io.phrasemark.internal.entries.EntityData;
import io.phrasemark.internal.read.DictionaryReader.Concept;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.SKOS;
import org.eclipse.rdf4j.rio.RDFParseException;
import org.eclipse.rdf4j.rio.RDFParser;
import org.eclipse.rdf4j.rio.helpers.AbstractRDFHandler;

/**
 * Gathers the concepts of a vocabulary. Statements come in any order, so all are held to the end.
 */
public final class SkosConcepts extends AbstractRDFHandler {
  /** These have labels too, which name the vocabulary or a part of it. */
  private static final Set<Value> NO_CONCEPTS =
      Set.of(SKOS.CONCEPT_SCHEME, SKOS.COLLECTION, SKOS.ORDERED_COLLECTION, OWL.ONTOLOGY);

  private static final Set<IRI> LABELS = Set.of(SKOS.PREF_LABEL, SKOS.ALT_LABEL, SKOS.HIDDEN_LABEL);
  private static final int UNWANTED = -1;

  private final List<String> languages;
  private final Map<Resource, Draft> drafts = new LinkedHashMap<>();
  private final Set<Resource> others = new HashSet<>();
  private int line;

  private static final class Draft {
    private final int line;
    private final List<String> phrases = new ArrayList<>();
    private final List<String> parents = new ArrayList<>();
    private String name = "";
    private int nameRank = Integer.MAX_VALUE;

    Draft(int line) {
      this.line = line;
    }

    Concept toConcept(Resource subject) {
      String label = subject.isIRI() ? subject.stringValue() : "";
      return new Concept(
          line, phrases, new EntityData(label, name, parents, EntityData.NO_WEIGHT, Map.of()));
    }
  }

  private SkosConcepts(List<String> languages) {
    this.languages = languages;
  }

  /**
   * Reads Turtle or RDF/XML, as a {@link io.phrasemark.internal.read.DictionaryReader.SkosReader}.
   */
  public static List<Concept> read(String name, LineReader text, List<String> languages)
      throws IOException {
    SkosConcepts concepts = new SkosConcepts(languages);
    RDFParser parser = RdfParsers.of(text.head());
    parser.setRDFHandler(concepts);
    parser.setParseLocationListener((line, column) -> concepts.line = Math.max((int) line, 0));
    try {
      // Relative URIs must give the same labels wherever the file lies.
      parser.parse(
          text.text(), "file:/" + name.replaceFirst(".*[/\\\\]", "").replaceAll("[^\\w.-]", "_"));
    } catch (RDFParseException e) {
      String cause =
          UserText.visible(String.valueOf(e.getMessage()).replaceFirst("(?s)(.{300}).+", "$1..."));
      throw new UnreadableTextException(
          Math.max(e.getLineNumber(), concepts.line),
          "the file cannot be read as " + parser.getRDFFormat().getName() + ": " + cause);
    }
    concepts.drafts.keySet().removeAll(concepts.others);
    if (concepts.drafts.values().stream().allMatch(draft -> draft.phrases.isEmpty())) {
      throw new UnreadableTextException(
          "no concept has a skos:prefLabel, altLabel or hiddenLabel"
              + (languages.isEmpty() ? "" : " in " + String.join(" or ", languages)));
    }
    return concepts.drafts.entrySet().stream()
        .map(draft -> draft.getValue().toConcept(draft.getKey()))
        .toList();
  }

  @Override
  public void handleStatement(Statement statement) {
    Resource subject = statement.getSubject();
    IRI predicate = statement.getPredicate();
    Value object = statement.getObject();
    if (LABELS.contains(predicate) && object instanceof Literal label) {
      addLabel(subject, label, predicate.equals(SKOS.PREF_LABEL));
    } else if (predicate.equals(SKOS.BROADER) && object.isIRI()) {
      draft(subject).parents.add(object.stringValue());
    } else if (predicate.equals(SKOS.NARROWER) && subject.isIRI() && object instanceof IRI child) {
      draft(child).parents.add(subject.stringValue());
    } else if (predicate.equals(RDF.TYPE) && NO_CONCEPTS.contains(object)) {
      others.add(subject);
    }
  }

  private void addLabel(Resource subject, Literal label, boolean preferred) {
    int rank = label.getLanguage().map(this::rank).orElse(languages.size());
    String text = label.getLabel().strip().replaceAll("\\s+", " ");
    if (!text.isEmpty() && (rank != UNWANTED || preferred)) {
      Draft draft = draft(subject);
      if (rank != UNWANTED) {
        draft.phrases.add(text);
      }
      // A name in another language is still better than a URI.
      int nameRank = rank == UNWANTED ? languages.size() + 1 : rank;
      if (preferred && nameRank < draft.nameRank) {
        draft.name = text;
        draft.nameRank = nameRank;
      }
    }
  }

  /** Returns a language's place among those that are wanted. "en" takes in "en-GB". */
  private int rank(String language) {
    String tag = language.toLowerCase(Locale.ROOT) + "-";
    for (int i = 0; i < languages.size(); i++) {
      if (tag.startsWith(languages.get(i).toLowerCase(Locale.ROOT) + "-")) {
        return i;
      }
    }
    return languages.isEmpty() ? 0 : UNWANTED;
  }

  private Draft draft(Resource subject) {
    return drafts.computeIfAbsent(subject, unused -> new Draft(line));
  }
}
