package io.swarmshop.app.cli;

import static java.util.Objects.requireNonNull;

import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.export.Paper;
import io.swarmshop.app.export.PictureFormat;
import io.swarmshop.common.InputException;
import io.swarmshop.io.SafeFiles;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options by which a command also draws its schedule. */
final class GanttOptions {
    @Option(names = "--gantt", paramLabel = "FILE", description = "Also draw the schedule as .png, .svg or .pdf.")
    @Nullable
    Path file;

    @Option(names = "--title", paramLabel = "TEXT", description = "The chart's title. Default: the instance's name.")
    @Nullable
    String title;

    @Option(
            names = "--paper",
            paramLabel = "a4|letter",
            description = "For a PDF. Default: that of the system's country.")
    @Nullable
    String paper;

    /** Refuses before the work what could not be drawn after it. */
    void requireUsable() {
        if (file == null && (title != null || paper != null))
            throw new InputException("--title and --paper are for the chart of --gantt FILE");
        if (file == null) return;
        SafeFiles.requireWritable(file);
        PictureFormat.of(file);
        chosenPaper();
    }

    byte[] render(Figure figure) {
        return PictureFormat.of(requireNonNull(file))
                .render(title == null ? figure : figure.titled(title), chosenPaper());
    }

    private Paper chosenPaper() {
        return paper == null ? Paper.usual() : Paper.byId(paper);
    }
}
