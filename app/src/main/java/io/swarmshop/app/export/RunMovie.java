package io.swarmshop.app.export;

import io.swarmshop.app.charts.ConvergenceChart;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.gantt.GanttChart;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Replay;
import io.swarmshop.app.swarm.SwarmPanel;
import io.swarmshop.app.theme.Theme;
import io.swarmshop.run.Plan;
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

/** A run as a looping GIF: the swarm and its convergence above the best schedule. */
public final class RunMovie {
    private static final int WIDTH = 880;
    private static final int SWARM_WIDTH = 360;
    private static final int MOST_FRAMES = 60;
    private static final int HUNDREDTHS_A_FRAME = 18;
    private static final int HUNDREDTHS_AT_THE_END = 250;

    private RunMovie() {}

    public static byte[] gif(Plan plan, long lastStep) {
        List<Frame> frames = Replay.upTo(plan, lastStep, MOST_FRAMES);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int index = 0; index < frames.size(); index++) {
                BufferedImage image =
                        paint(frames.get(Math.max(0, index - 1)), frames.get(index), frames.get(frames.size() - 1));
                writer.writeToSequence(
                        new IIOImage(
                                image,
                                null,
                                timing(
                                        writer,
                                        index == frames.size() - 1 ? HUNDREDTHS_AT_THE_END : HUNDREDTHS_A_FRAME,
                                        index == 0)),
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

    private static BufferedImage paint(Frame before, Frame frame, Frame last) {
        Figure swarm = new Figure(
                frame.plan().method().title(),
                "step " + Words.grouped(frame.snapshot().step()),
                SwarmPanel.still(before, frame),
                SWARM_WIDTH,
                270);
        Figure course = new Figure(
                "Convergence",
                "",
                ConvergenceChart.picture(frame, List.of(last.snapshot().history())),
                WIDTH - SWARM_WIDTH,
                270);
        Figure gantt = new Figure(
                frame.plan().instance().name(),
                frame.describe(frame.snapshot().best(), ", "),
                GanttChart.of(frame.plan().instance(), frame.bestSchedule()).picture(),
                WIDTH,
                200);
        BufferedImage image =
                new BufferedImage(WIDTH, swarm.fullHeight() + gantt.fullHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        swarm.paint(graphics, Theme.LIGHT);
        graphics.translate(SWARM_WIDTH, 0);
        course.paint(graphics, Theme.LIGHT);
        graphics.translate(-SWARM_WIDTH, swarm.fullHeight());
        gantt.paint(graphics, Theme.LIGHT);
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
