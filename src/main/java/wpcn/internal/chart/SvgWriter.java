package wpcn.internal.chart;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Writes a drawing as SVG, in which text stays text. */
final class SvgWriter {
  private SvgWriter() {}

  static String write(String title, Drawing drawing) {
    Document document = newDocument();
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
    context.setComment(null);
    context.setPrecision(3);
    SVGGraphics2D graphics = new SVGGraphics2D(context, false);
    drawing.draw(graphics);
    Element root = graphics.getRoot();
    root.setAttribute("viewBox", "0 0 " + Drawing.WIDTH + " " + drawing.height());
    root.setAttribute("width", Integer.toString(Drawing.WIDTH));
    root.setAttribute("height", Integer.toString(drawing.height()));
    root.insertBefore(element(root, "title", Subscripts.printable(title)), root.getFirstChild());
    NodeList texts = root.getElementsByTagName("text");
    for (int i = 0; i < texts.getLength(); i++) {
      lowerSubscripts((Element) texts.item(i));
    }
    StringWriter text = new StringWriter();
    try {
      graphics.stream(root, text, false, true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // The prologue names a DTD on the web, which some XML readers would fetch.
    return text.toString().substring(text.toString().indexOf("<svg"));
  }

  private static Document newDocument() {
    try {
      return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** By {@code dy}, since not every browser knows {@code baseline-shift}. */
  private static void lowerSubscripts(Element text) {
    String[] pieces = Subscripts.pieces(text.getTextContent());
    text.setTextContent(pieces[0]);
    for (int i = 1; i < pieces.length; i++) {
      Element span = element(text, "tspan", pieces[i]);
      if (i % 2 == 1) {
        span.setAttribute("font-size", Subscripts.SIZE + "em");
        span.setAttribute("dy", Subscripts.DROP / Subscripts.SIZE + "em");
      } else {
        span.setAttribute("dy", -Subscripts.DROP + "em");
      }
      text.appendChild(span);
    }
  }

  private static Element element(Element parent, String name, String content) {
    Element element = parent.getOwnerDocument().createElementNS(parent.getNamespaceURI(), name);
    element.setTextContent(content);
    return element;
  }
}
