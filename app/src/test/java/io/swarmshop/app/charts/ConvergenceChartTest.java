package io.swarmshop.app.charts;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.app.document.Document;
import io.swarmshop.app.document.DocumentFile;
import io.swarmshop.app.document.Origin;
import io.swarmshop.app.document.Store;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Replay;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.theme.Theme;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.io.Workspace;
import io.swarmshop.io.WorkspaceJson;
import io.swarmshop.io.internal.SavedWork;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Progress;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.internal.Outcome;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvergenceChartTest {
    @TempDir
    Path folder;

    private final Plan plan =
            Document.of(Catalogue.find("ta011").orElseThrow().load()).plan().withLimits(Limits.NONE.withSteps(11));
    private final List<Frame> frames = Replay.upTo(plan, 11, 4);
    private final Snapshot last = frames.get(frames.size() - 1).snapshot();

    @Test
    void theAxisStandsStillWhileAFinishedRunIsScrubbed() {
        assertThat(plotOf(frames.get(1), List.of(last.history()))
                        .getDomainAxis()
                        .getUpperBound())
                .isEqualTo(11);
    }

    @Test
    void aSavedRunKeepsItsMeanAndDiversity() {
        SavedWork saved = new SavedWork(
                new Workspace(plan, 11, plan.settings(), Optional.empty()),
                Optional.of(Outcome.of(plan.instance(), last, List.of(), Optional.empty())));
        assertThat(legendOf(reopened(saved))).contains("Mean", "Diversity");
    }

    @Test
    void aWideChartDrawsEveryStepAndANarrowOneKeepsTheLast() {
        Frame frame =
                Replay.upTo(plan.withLimits(Limits.NONE.withSteps(300)), 300, 2).get(1);
        XYDataset narrow = plotOf(frame, List.of()).getDataset();
        assertThat(narrow.getItemCount(0)).isLessThan(150);
        assertThat(narrow.getXValue(0, narrow.getItemCount(0) - 1)).isEqualTo(300);
        assertThat(ConvergenceChart.of(frame, List.of(), 0, Optional.empty(), Theme.LIGHT, 1000)
                        .getXYPlot()
                        .getDataset()
                        .getItemCount(0))
                .isEqualTo(301);
    }

    private Frame reopened(SavedWork saved) {
        Path file = folder.resolve("run.swarmshop");
        SafeFiles.write(file, WorkspaceJson.write(saved));
        Document read = DocumentFile.read(file).orElseThrow().document();
        try (Session session = new Session(new Store(Document.of(plan.instance()), Origin.play(read)), new Notices())) {
            session.open(read, Origin.play(read));
            return session.frame().orElseThrow();
        }
    }

    private static List<String> legendOf(Frame frame) {
        LegendItemCollection items = plotOf(frame, List.of()).getLegendItems();
        return IntStream.range(0, items.getItemCount())
                .mapToObj(i -> items.get(i).getLabel())
                .toList();
    }

    private static XYPlot plotOf(Frame frame, List<List<Progress>> otherCourses) {
        return ConvergenceChart.of(frame, otherCourses, 0, Optional.empty(), Theme.LIGHT, 400)
                .getXYPlot();
    }
}
