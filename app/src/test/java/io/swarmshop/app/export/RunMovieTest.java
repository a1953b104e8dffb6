package io.swarmshop.app.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Replay;
import io.swarmshop.app.swarm.MemoryPanel;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.run.Plan;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.junit.jupiter.api.Test;

class RunMovieTest {
    @Test
    void aMovieWaitsOnEachFrameAndLoops() throws IOException {
        assertPlays(RunMovie.gif(Plan.of(Catalogue.find("ta001").orElseThrow().load(), Methods.byId("pso")), 3));
    }

    @Test
    void theManualsMoviePlays() throws IOException {
        assertPlays(Files.readAllBytes(Path.of("../docs/images/run.gif")));
    }

    private static void assertPlays(byte[] gif) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(gif))) {
            reader.setInput(in);
            int frames = reader.getNumImages(true);
            assertThat(frames).isGreaterThan(2);
            for (int frame = 0; frame < frames; frame++)
                assertThat(node(reader, frame, "GraphicControlExtension").getAttribute("delayTime"))
                        .isEqualTo(frame == frames - 1 ? "250" : "18");
            IIOMetadataNode loop = node(reader, 0, "ApplicationExtension");
            assertThat(loop.getAttribute("applicationID")).isEqualTo("NETSCAPE");
            assertThat((byte[]) loop.getUserObject()).containsExactly(1, 0, 0);
            assertThat(node(reader, 1, "ApplicationExtension")).isNull();
            assertThat(reader.read(0).getRGB(0, 0) & 0xE0E0E0)
                    .as("a light corner")
                    .isEqualTo(0xE0E0E0);
        } finally {
            reader.dispose();
        }
    }

    private static IIOMetadataNode node(ImageReader reader, int frame, String name) throws IOException {
        IIOMetadataNode root =
                (IIOMetadataNode) reader.getImageMetadata(frame).getAsTree("javax_imageio_gif_image_1.0");
        return (IIOMetadataNode) root.getElementsByTagName(name).item(0);
    }

    @Test
    void aGeneticAlgorithmsMovieShowsItsGenes() {
        Frame frame = Replay.upTo(Plan.of(Catalogue.find("bakery").orElseThrow().load(), Methods.byId("ga")), 2, 2)
                .get(1);
        assertThat(RunMovie.collage(frame, frame, frame).rows().get(0))
                .extracting(Figure::title)
                .contains("Genes");
        assertThat(new String(PictureFormat.SVG.render(MemoryPanel.still(frame)), UTF_8))
                .contains("step 2", "3 Croissant");
    }
}
