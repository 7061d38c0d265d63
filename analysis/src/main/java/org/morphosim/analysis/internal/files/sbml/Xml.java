package org.morphosim.analysis.internal.files.sbml;

import java.io.IOException;
import java.io.OutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.morphosim.sim.internal.input.Words;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** An XML element that is built up in memory. */
final class Xml {
  private final Element element;

  private Xml(Element element) {
    this.element = element;
  }

  /** The root of a new document. */
  static Xml root(String name, String... attributes) {
    try {
      Document document =
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
      document.setXmlStandalone(true);
      return new Xml((Element) document.appendChild(document.createElement(name))).with(attributes);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Adds a child, given its attributes' names and values in turn, and returns it. */
  Xml add(String name, String... attributes) {
    return new Xml((Element) element.appendChild(element.getOwnerDocument().createElement(name)))
        .with(attributes);
  }

  void text(String text) {
    element.setTextContent(text);
  }

  void writeTo(OutputStream out) throws IOException {
    try {
      Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
      writer.setOutputProperty(OutputKeys.INDENT, "yes");
      writer.setOutputProperty("{http://xml.apache.org/xslt}indent-amount", "1");
      writer.transform(new DOMSource(element.getOwnerDocument()), new StreamResult(out));
    } catch (TransformerException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private Xml with(String... attributes) {
    for (int i = 0; i < attributes.length; i += 2) {
      element.setAttribute(attributes[i], Words.printable(attributes[i + 1]));
    }
    return this;
  }
}
