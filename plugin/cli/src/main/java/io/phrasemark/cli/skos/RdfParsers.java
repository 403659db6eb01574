package io.phrasemark.cli.skos;

import io.phrasemark.internal.entries.Limits;
import java.io.IOException;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apache.lucene.util.IOSupplier;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Triple;
import org.eclipse.rdf4j.rio.RDFParseException;
import org.eclipse.rdf4j.rio.RDFParser;
import org.eclipse.rdf4j.rio.helpers.XMLParserSettings;
import org.eclipse.rdf4j.rio.rdfxml.RDFXMLParser;
import org.eclipse.rdf4j.rio.turtle.TurtleParser;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.XMLFilterImpl;

/** Makes parsers that read nothing but the text they are given, and only to a limited depth. */
final class RdfParsers {
  /** A declaration, a comment, or an element with attributes; Turtle's URIs hold no spaces. */
  private static final Pattern XML = Pattern.compile("\\s*+<(?:[?!]|[\\w.:-]++\\s)");

  /** Editors abbreviate each URI's namespace as an entity, so a large file has many references. */
  private static final int MAX_ENTITY_REFERENCES = 2_000_000;

  private static final int MAX_ENTITY_CHARS = 100_000_000;

  private RdfParsers() {}

  /** Returns the parser for a text that begins so. */
  static RDFParser of(String head) {
    return XML.matcher(head).lookingAt() ? xml() : new ShallowTurtleParser();
  }

  private static RDFParser xml() {
    return new RDFXMLParser()
        .set(XMLParserSettings.CUSTOM_XML_READER, closedXmlReader())
        .set(XMLParserSettings.SECURE_PROCESSING, true)
        .set(XMLParserSettings.DISALLOW_DOCTYPE_DECL, false)
        .set(XMLParserSettings.LOAD_EXTERNAL_DTD, false)
        .set(XMLParserSettings.EXTERNAL_GENERAL_ENTITIES, false)
        .set(XMLParserSettings.EXTERNAL_PARAMETER_ENTITIES, false);
  }

  private static XMLReader closedXmlReader() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      XMLReader reader = factory.newSAXParser().getXMLReader();
      reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      reader.setProperty("jdk.xml.maxElementDepth", String.valueOf(Limits.MAX_NESTING));
      reader.setProperty("jdk.xml.entityExpansionLimit", String.valueOf(MAX_ENTITY_REFERENCES));
      reader.setProperty("jdk.xml.totalEntitySizeLimit", String.valueOf(MAX_ENTITY_CHARS));
      return new XMLFilterImpl(reader) {
        /** Going on would leave a hole in a label. */
        @Override
        public void skippedEntity(String name) throws SAXException {
          throw new SAXException("the entity " + name + " is external, and those are not read");
        }
      };
    } catch (ParserConfigurationException | SAXException e) {
      throw new AssertionError("the JDK's parser has these settings", e);
    }
  }

  /** Rio recurses through these methods. */
  private static final class ShallowTurtleParser extends TurtleParser {
    private int depth;

    @Override
    protected Resource parseCollection() throws IOException {
      return nested(super::parseCollection);
    }

    @Override
    protected Resource parseImplicitBlank() throws IOException {
      return nested(super::parseImplicitBlank);
    }

    @Override
    protected Triple parseTripleValue() throws IOException {
      return nested(super::parseTripleValue);
    }

    @Override
    protected void parseAnnotation() throws IOException {
      nested(
          () -> {
            super.parseAnnotation();
            return depth;
          });
    }

    private <T> T nested(IOSupplier<T> part) throws IOException {
      if (++depth > Limits.MAX_NESTING) {
        throw new RDFParseException(
            "it nests deeper than the limit of 100 levels", getLineNumber(), -1);
      }
      T parsed = part.get();
      depth--;
      return parsed;
    }
  }
}
