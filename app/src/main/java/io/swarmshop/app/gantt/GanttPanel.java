package io.swarmshop.app.gantt;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Panel;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.theme.Look;
import io.swarmshop.run.Plan;
import io.swarmshop.search.Solution;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The best schedule so far, or that of the member picked in the swarm. */
public final class GanttPanel extends Panel {
    private final Session session;
    private final Selection selection;
    private final GanttView view;
    private final List<Action> actions;
    private @Nullable Solution shown;
    private @Nullable Frame shownIn;

    public GanttPanel(Session session, Selection selection, Look look) {
        super("gantt", "Best schedule");
        this.session = session;
        this.selection = selection;
        view = new GanttView(selection.jobProperty(), look);
        Action showBest =
                new Action("show-best", "Show the best", selection::showBest).disabledWhen(selection.showsBest());
        Action zoomIn = new Action("zoom-in", "Zoom in", () -> view.zoom(GanttView.ZOOM_STEP, 0.5))
                .withIcon(Feather.ZOOM_IN)
                .withShortcut("Shortcut+Equals");
        Action zoomOut = new Action("zoom-out", "Zoom out", () -> view.zoom(1 / GanttView.ZOOM_STEP, 0.5))
                .withIcon(Feather.ZOOM_OUT)
                .withShortcut("Shortcut+Minus")
                .disabledWhen(view.showsAll());
        Action fit = new Action("zoom-fit", "Fit the schedule", view::showAll)
                .withIcon(Feather.MAXIMIZE)
                .withShortcut("Shortcut+0")
                .disabledWhen(view.showsAll());
        actions = List.of(showBest, zoomIn, zoomOut, fit);
        addTools(
                Nodes.shownWhen(selection.showsBest().map(best -> !best), showBest.button()),
                zoomIn.iconButton(),
                zoomOut.iconButton(),
                fit.iconButton());
        setBody(view);
        session.planProperty().map(Plan::instance).subscribe(any -> view.showAll());
        session.frameProperty().subscribe(any -> refresh());
        selection.onShownChange(this::refresh);
    }

    public List<Action> actions() {
        return actions;
    }

    private void refresh() {
        session.frame().ifPresentOrElse(this::show, () -> {
            shown = null;
            view.show(null);
            subtitleProperty().set("appears as soon as the first one is scored");
        });
    }

    private void show(Frame frame) {
        Solution solution = selection.shownIn(frame);
        titleProperty().set(titleIn(frame));
        subtitleProperty().set(frame.describe(solution, "  ·  "));
        if (solution.equals(shown) && shownIn != null && frame.continues(shownIn)) return;
        shown = solution;
        shownIn = frame;
        view.show(GanttChart.of(
                frame.plan().instance(),
                solution.equals(frame.snapshot().best())
                        ? frame.bestSchedule()
                        : frame.plan().decoder().schedule(solution.order())));
    }

    private String titleIn(Frame frame) {
        if (selection.pointProperty().get().isPresent())
            return frame.snapshot().front().contains(selection.shownIn(frame))
                    ? "Point of the front"
                    : "Point of an earlier front";
        if (selection.memberOf(frame).isPresent())
            return Words.capitalised(frame.memberNoun()) + " "
                    + (selection.memberProperty().get() + 1);
        return frame.plan().hasFront()
                ? "Best for " + frame.objective().title().toLowerCase(Locale.ROOT)
                : "Best schedule";
    }
}
