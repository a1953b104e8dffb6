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
import io.swarmshop.search.Member;
import io.swarmshop.search.Solution;
import java.util.List;
import java.util.Optional;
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
        Action showBest = new Action("show-best", "Show the best", () -> selection
                        .memberProperty()
                        .set(Selection.NONE))
                .disabledWhen(selection.memberProperty().isEqualTo(Selection.NONE));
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
                Nodes.shownWhen(selection.memberProperty().isNotEqualTo(Selection.NONE), showBest.button()),
                zoomIn.iconButton(),
                zoomOut.iconButton(),
                fit.iconButton());
        setBody(view);
        session.planProperty().map(Plan::instance).subscribe(any -> view.showAll());
        session.frameProperty().subscribe(any -> refresh());
        selection.memberProperty().subscribe(any -> refresh());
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
        Optional<Solution> picked = selection.memberOf(frame).map(Member::current);
        Solution solution = picked.orElse(frame.snapshot().best());
        titleProperty()
                .set(
                        picked.isEmpty()
                                ? "Best schedule"
                                : Words.capitalised(frame.memberNoun()) + " "
                                        + (selection.memberProperty().get() + 1));
        subtitleProperty().set(frame.describe(solution.value()));
        if (solution.equals(shown) && shownIn != null && frame.continues(shownIn)) return;
        shown = solution;
        shownIn = frame;
        view.show(GanttChart.of(
                frame.plan().instance(),
                picked.isEmpty() ? frame.bestSchedule() : frame.plan().decoder().schedule(solution.order())));
    }
}
