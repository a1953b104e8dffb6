package io.swarmshop.app.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.app.theme.Theme;
import io.swarmshop.common.Ids;
import io.swarmshop.io.internal.Endings;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Document;

/** The kinds of file in which a figure can be saved. They are always light, for print. */
public enum PictureFormat {
    PNG,
    SVG,
    PDF;

    /** Some 300 dots an inch when a figure spans a page. */
    private static final double PRINT_SCALE = 2.5;

    private static final double MOST_PIXELS = 16e6;

    /** By the file's extension, or a refusal. */
    public static PictureFormat of(Path file) {
        return Endings.choose(file, List.of(values()), PictureFormat::extension);
    }

    public String extension() {
        return "." + Ids.of(this);
    }

    public byte[] render(Figure figure) {
        return render(figure, Paper.usual());
    }

    /** Only a PDF has paper. */
    public byte[] render(Figure figure, Paper paper) {
        Fonts.require();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            switch (this) {
                case PNG ->
                    ImageIO.write(raster(figure), "png", new javax.imageio.stream.MemoryCacheImageOutputStream(out));
                case SVG -> writeSvg(figure, out);
                case PDF -> out.write(PdfWriter.bytesOf(List.of(figure), paper));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static BufferedImage raster(Figure figure) {
        double scale = Math.min(PRINT_SCALE, Math.sqrt(MOST_PIXELS / figure.width() / figure.fullHeight()));
        BufferedImage image = new BufferedImage(
                (int) (figure.width() * scale), (int) (figure.fullHeight() * scale), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(scale, scale);
        figure.paint(graphics, Theme.LIGHT);
        graphics.dispose();
        return image;
    }

    private static void writeSvg(Figure figure, OutputStream out) throws IOException {
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(emptyDocument());
        context.setComment(null);
        context.setImageHandler(new EmbeddedImages());
        SVGGraphics2D graphics = new SVGGraphics2D(context, false);
        graphics.setSVGCanvasSize(new Dimension(figure.width(), figure.fullHeight()));
        figure.paint(graphics, Theme.LIGHT);
        org.w3c.dom.Element root = graphics.getRoot();
        root.setAttribute("viewBox", "0 0 " + figure.width() + " " + figure.fullHeight());
        StringWriter text = new StringWriter();
        graphics.stream(root, text, false, false);
        // Viewers without Inter would fall back on a serif, and some fetch the DTD.
        out.write(text.toString()
                .replaceFirst("(?s)<!DOCTYPE.*?>\\s*", "")
                .replaceAll("font-family=\"(&apos;|')?Inter(&apos;|')?\"", "font-family=\"Inter, Arial, sans-serif\"")
                .getBytes(UTF_8));
    }

    private static Document emptyDocument() {
        try {
            return DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation()
                    .createDocument("http://www.w3.org/2000/svg", "svg", null);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("every Java can build XML", e);
        }
    }
}
