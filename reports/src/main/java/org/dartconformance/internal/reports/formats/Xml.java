package org.dartconformance.internal.reports.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.dartconformance.internal.input.AtomicFile;
import org.dartconformance.internal.reports.text.Text;

/** Writes an indented XML document in which every attribute and text is escaped. */
final class Xml {
  /** Produces the elements. */
  @FunctionalInterface
  interface Body {
    void writeTo(Xml xml) throws XMLStreamException;
  }

  private final XMLStreamWriter writer;
  private int depth;

  private Xml(XMLStreamWriter writer) {
    this.writer = writer;
  }

  static AtomicFile.Content document(Body body) {
    return out -> {
      try {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        XMLStreamWriter writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
        writer.writeStartDocument("UTF-8", "1.0");
        body.writeTo(new Xml(writer));
        writer.writeEndDocument();
        text.write('\n');
        text.flush();
      } catch (XMLStreamException e) {
        throw new IOException(e.getMessage(), e);
      }
    };
  }

  /** Starts an element that has children. Attributes are given as name, value, name, value. */
  void open(String name, Object... attributes) throws XMLStreamException {
    start(name, attributes);
    depth++;
  }

  void close() throws XMLStreamException {
    depth--;
    indent();
    writer.writeEndElement();
  }

  /** Writes a whole element that holds only text. */
  void leaf(String name, String text, Object... attributes) throws XMLStreamException {
    start(name, attributes);
    writer.writeCharacters(Text.visible(text));
    writer.writeEndElement();
  }

  private void start(String name, Object... attributes) throws XMLStreamException {
    indent();
    writer.writeStartElement(name);
    for (int i = 0; i < attributes.length; i += 2) {
      writer.writeAttribute(attributes[i].toString(), Text.line(attributes[i + 1].toString()));
    }
  }

  private void indent() throws XMLStreamException {
    writer.writeCharacters("\n" + "  ".repeat(depth));
  }
}
