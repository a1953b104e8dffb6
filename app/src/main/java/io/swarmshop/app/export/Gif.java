package io.swarmshop.app.export;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.theme.Theme;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Pictures in turn, as a GIF that loops. */
public final class Gif {
    public static final int MOST_FRAMES = 60;

    private static final int HUNDREDTHS_A_FRAME = 18;
    private static final int HUNDREDTHS_AT_THE_END = 250;

    private Gif() {}

    /** Each is painted only when it is written. */
    public static byte[] of(List<Picture> frames, int width, int height) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int index = 0; index < frames.size(); index++) {
                int hundredths = index == frames.size() - 1 ? HUNDREDTHS_AT_THE_END : HUNDREDTHS_A_FRAME;
                writer.writeToSequence(
                        new IIOImage(
                                imageOf(frames.get(index), width, height),
                                null,
                                timing(writer, hundredths, index == 0)),
                        null);
            }
            writer.endWriteSequence();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    private static BufferedImage imageOf(Picture picture, int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        Pen pen = new Pen(graphics, Theme.LIGHT);
        pen.box(0, 0, width, height, Theme.LIGHT.background());
        picture.paint(pen, width, height);
        graphics.dispose();
        return image;
    }

    private static IIOMetadata timing(ImageWriter writer, int hundredths, boolean first) throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(
                ImageTypeSpecifier.createFromBufferedImageType(BufferedImage.TYPE_INT_RGB), null);
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        root.appendChild(node(
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod",
                        "none",
                        "userInputFlag",
                        "FALSE",
                        "transparentColorFlag",
                        "FALSE",
                        "transparentColorIndex",
                        "0",
                        "delayTime",
                        String.valueOf(hundredths))));
        IIOMetadataNode forever =
                node("ApplicationExtension", Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
        forever.setUserObject(new byte[] {1, 0, 0});
        if (first)
            root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(forever);
        // Replacing the tree would zero the image's size, and the writer silently ignores metadata without one.
        metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
        return metadata;
    }

    private static IIOMetadataNode node(String name, Map<String, String> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach(node::setAttribute);
        return node;
    }
}
