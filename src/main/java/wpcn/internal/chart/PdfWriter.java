package wpcn.internal.chart;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Font;
import java.awt.font.GlyphVector;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;

/** Writes a drawing as a PDF of one page, as wide as a column of a two-column paper. */
final class PdfWriter {
  private static final float COLUMN_POINTS = 3.5f * 72;

  private PdfWriter() {}

  static byte[] write(String title, Drawing drawing) {
    try (PDDocument document = new PDDocument()) {
      PdfBoxGraphics2D graphics = new OutlinedText(document, drawing.height());
      drawing.draw(graphics);
      graphics.dispose();
      float scale = COLUMN_POINTS / Drawing.WIDTH;
      PDPage page = new PDPage(new PDRectangle(COLUMN_POINTS, scale * drawing.height()));
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.transform(Matrix.getScaleInstance(scale, scale));
        content.drawForm(graphics.getXFormObject());
      }
      document.getDocumentInformation().setTitle(title);
      // By default the identifier comes from the clock, and equal charts would differ.
      document.setDocumentId(0L);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      // Object streams would need PDF 1.6, which pdfLaTeX warns about.
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Fills the outlines of each string's glyphs, with its subscripts lowered. */
  private static final class OutlinedText extends PdfBoxGraphics2D {
    OutlinedText(PDDocument document, int height) throws IOException {
      super(document, Drawing.WIDTH, height);
    }

    @Override
    public void drawString(String text, float x, float y) {
      Font font = getFont();
      Font small = font.deriveFont(Subscripts.SIZE * font.getSize2D());
      String[] pieces = Subscripts.pieces(text);
      float left = x;
      for (int i = 0; i < pieces.length; i++) {
        boolean lowered = i % 2 == 1;
        GlyphVector glyphs = (lowered ? small : font).createGlyphVector(Fonts.UNHINTED, pieces[i]);
        fill(glyphs.getOutline(left, lowered ? y + Subscripts.DROP * font.getSize2D() : y));
        left += (float) glyphs.getLogicalBounds().getWidth();
      }
    }
  }
}
