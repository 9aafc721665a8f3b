package org.matchproof.io.graph;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.matchproof.core.InputException;
import org.matchproof.core.text.Words;
import org.matchproof.io.table.Role;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Limits;
import org.matchproof.io.text.Line;

/**
 * Reads GraphML, with the vertices of nested graphs as its own. JGraphT's importer would expand
 * entities, pass over hyperedges and the data of some keys, and tell neither directions nor lines.
 */
public final class GraphmlReader {
  /**
   * From version 24 on, the JDK counts each escaped ampersand against limits that are meant for
   * declared entities, which we refuse anyway. It also has its own limit on nesting.
   */
  private static final List<String> JDK_LIMITS =
      List.of(
          "maxGeneralEntitySizeLimit",
          "totalEntitySizeLimit",
          "entityExpansionLimit",
          "entityReplacementLimit",
          "maxElementDepth");

  private record Key(String name, String domain, String fallback) {}

  @FunctionalInterface
  private interface Child {
    void read(String name) throws XMLStreamException;
  }

  private final XMLStreamReader xml;
  private final NetworkDraft draft;
  private final Map<String, Key> keys = new HashMap<>();
  private final List<Key> defaults = new ArrayList<>();
  private int depth;
  private boolean hasGraph;

  private GraphmlReader(XMLStreamReader xml, Intake intake) {
    this.draft = new NetworkDraft("GraphML", intake);
    this.xml = xml;
  }

  public static Network read(String text, Intake intake) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    JDK_LIMITS.forEach(limit -> factory.setProperty("jdk.xml." + limit, "0"));
    int entity = text.indexOf("<!ENTITY");
    if (entity >= 0) {
      throw Line.error(Line.numberAt(text, entity), "XML entities are not allowed");
    }
    String body = text.stripLeading();
    // XML allows nothing before its declaration, so blank lines there move behind it.
    int declared = body.startsWith("<?xml") ? body.indexOf('>') + 1 : 0;
    String blanks = text.substring(0, text.length() - body.length());
    String moved =
        blanks.isEmpty() ? text : body.substring(0, declared) + blanks + body.substring(declared);
    try {
      return new GraphmlReader(factory.createXMLStreamReader(new StringReader(moved)), intake)
          .document()
          .build();
    } catch (XMLStreamException e) {
      String cause =
          "not valid XML: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
      throw e.getLocation() == null
          ? new InputException(cause)
          : Line.error(e.getLocation().getLineNumber(), cause);
    } catch (MissingResourceException e) {
      // The JDK's parser has no words for a control character within a document type.
      throw new InputException("not valid XML");
    }
  }

  private NetworkDraft document() throws XMLStreamException {
    children(
        root -> {
          if (!root.equals("graphml")) {
            throw error("expected <graphml>, found <" + root + ">");
          }
          children(this::topLevel);
        });
    if (!hasGraph) {
      throw new InputException("the GraphML file has no graph");
    }
    return draft;
  }

  private void topLevel(String name) throws XMLStreamException {
    if (name.equals("key")) {
      key();
    } else if (!name.equals("graph")) {
      text();
    } else if (hasGraph) {
      throw error("a second graph follows the first");
    } else {
      hasGraph = true;
      graph();
    }
  }

  private void key() throws XMLStreamException {
    String id = required("id");
    String name = attribute("attr.name").orElse(id);
    String domain = attribute("for").orElse("all");
    List<String> fallback = new ArrayList<>();
    children(
        child -> {
          String text = text();
          if (child.equals("default")) {
            fallback.add(text);
          }
        });
    Key key = new Key(name, domain, fallback.isEmpty() ? "" : fallback.get(0));
    keys.put(domain + " " + id, key);
    if (!fallback.isEmpty()) {
      defaults.add(key);
    }
    if (keys.size() > Limits.ATTRIBUTES || defaults.size() > Limits.DEFAULTS) {
      throw error("has too many keys");
    }
  }

  private void graph() throws XMLStreamException {
    boolean directed = attribute("edgedefault").filter("directed"::equalsIgnoreCase).isPresent();
    children(
        name -> {
          int line = line();
          switch (name) {
            case "node" -> draft.vertex(line, required("id"), data(name));
            case "edge" -> {
              boolean arc = attribute("directed").map(this::isTrue).orElse(directed);
              draft.edge(line, required("source"), required("target"), data(name), arc);
            }
            case "data", "desc" -> text();
            default ->
                throw error("<" + name + "> is not read; a graph may have <node> and <edge>");
          }
        });
  }

  private boolean isTrue(String value) {
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      default -> throw error("directed is " + Words.quote(value) + ", not true or false");
    };
  }

  /** Collects the labels within a drawing, which is where yEd's users type their weights. */
  private void label(String element, List<String> labels) throws XMLStreamException {
    attribute("Text").filter(text -> element.equals("Label")).ifPresent(labels::add);
    String text = children(child -> label(child, labels));
    if ((element.equals("EdgeLabel") || element.equals("Label.Text")) && !text.isBlank()) {
      labels.add(text.strip());
    }
  }

  private Map<String, String> data(String domain) throws XMLStreamException {
    List<String> labels = new ArrayList<>();
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (Role.WEIGHT.matches(xml.getAttributeLocalName(i))) {
        attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
      }
    }
    children(
        name -> {
          if (name.equals("graph")) {
            graph();
          } else if (name.equals("data")) {
            String id = required("key");
            Key key = keys.getOrDefault(domain + " " + id, keys.get("all " + id));
            String heading = key == null ? id : key.name();
            String value = children(child -> label(child, labels));
            if (!value.isBlank() && attributes.put(heading, value) != null) {
              throw error(Words.quote(heading) + " is given twice");
            }
          } else {
            text();
          }
        });
    if (domain.equals("edge") && !labels.isEmpty()) {
      attributes.putIfAbsent("label", String.join("; ", labels));
    }
    for (Key key : defaults) {
      if ((key.domain().equals(domain) || key.domain().equals("all"))
          && !key.fallback().isBlank()) {
        attributes.putIfAbsent(key.name(), key.fallback());
      }
    }
    return attributes;
  }

  /** Reads the rest of an element, and returns its own text without that of its children. */
  private String text() throws XMLStreamException {
    return children(name -> text());
  }

  /** Hands on each child, which must be read to its end, and returns the text between them. */
  private String children(Child child) throws XMLStreamException {
    if (++depth > Limits.DEPTH) {
      throw error("is nested more than " + Limits.DEPTH + " deep");
    }
    StringBuilder text = new StringBuilder();
    for (int event = xml.next();
        event != XMLStreamConstants.END_ELEMENT && event != XMLStreamConstants.END_DOCUMENT;
        event = xml.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        child.read(xml.getLocalName());
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
    }
    depth--;
    return text.toString();
  }

  private Optional<String> attribute(String name) {
    return Optional.ofNullable(xml.getAttributeValue(null, name)).map(Line::trim);
  }

  private String required(String name) {
    return attribute(name).orElseThrow(() -> error("<" + xml.getLocalName() + "> has no " + name));
  }

  private int line() {
    return xml.getLocation().getLineNumber();
  }

  private InputException error(String cause) {
    return Line.error(line(), cause);
  }
}
