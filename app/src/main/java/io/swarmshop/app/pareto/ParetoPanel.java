package io.swarmshop.app.pareto;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Panel;
import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Conversation;
import io.swarmshop.app.shell.Display;
import io.swarmshop.io.Csv;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.search.Solution;
import java.util.List;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** The trade-off between the objectives. Clicking a point of the front, or an arrow key, shows its schedule. */
public final class ParetoPanel extends Panel {
    private final Session session;
    private final Selection selection;
    private final PictureView view;
    private final Action export;

    public ParetoPanel(Display display, Conversation conversation) {
        super("pareto", "Pareto front");
        session = display.session();
        selection = display.selection();
        view = new PictureView(display.look(), "Pareto front. The arrow keys choose a point.");
        view.setId("pareto-plot");
        view.setFocusTraversable(true);
        view.setOnMouseClicked(click -> {
            view.requestFocus();
            selection.pointProperty().set(pointAt(click.getX(), click.getY()));
        });
        view.setOnKeyPressed(this::chooseByKey);
        view.showTips((x, y) -> pointAt(x, y)
                .flatMap(point -> frame().map(frame -> frame.describe(point, "\n") + "\nClick to see its schedule")));
        export = new Action("export-front", "The front as CSV…", () -> frame().ifPresent(frame -> conversation.save(
                        "Export the front",
                        frame.plan().instance().name() + "-front.csv",
                        file -> SafeFiles.write(file, Csv.of(frame.front().table())))))
                .disabledWhen(session.planProperty().map(plan -> !plan.hasFront()));

        setBody(view);
        session.frameProperty().subscribe(any -> refresh());
        selection.onShownChange(this::refresh);
    }

    @Override
    public List<Action> exports() {
        return List.of(export);
    }

    /** For a slide. */
    public static Picture still(Frame frame) {
        return new ParetoPicture(frame, frame.snapshot().best());
    }

    private Optional<Frame> frame() {
        return session.frame().filter(frame -> frame.plan().hasFront());
    }

    private void refresh() {
        view.show(frame().<Picture>map(frame -> new ParetoPicture(frame, selection.shownIn(frame)))
                .orElse(Picture.BLANK));
        captionProperty()
                .set(frame().map(frame -> Words.unbroken(frame.front().deviationsInWords()))
                        .orElse("The front appears with the first population."));
    }

    private Optional<Solution> pointAt(double x, double y) {
        return view.picture() instanceof ParetoPicture picture
                ? picture.pointAt(x, y, view.getWidth(), view.getHeight())
                : Optional.empty();
    }

    private void chooseByKey(KeyEvent key) {
        if (!key.getCode().isArrowKey()) return;
        int direction = key.getCode() == KeyCode.LEFT || key.getCode() == KeyCode.UP ? -1 : 1;
        frame().ifPresent(frame -> {
            List<Solution> front = frame.snapshot().front();
            selection
                    .pointProperty()
                    .set(Optional.of(front.get(
                            Math.floorMod(front.indexOf(selection.shownIn(frame)) + direction, front.size()))));
        });
        key.consume();
    }
}
