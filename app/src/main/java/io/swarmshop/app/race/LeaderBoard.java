package io.swarmshop.app.race;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Panel;
import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.document.RaceSetup;
import io.swarmshop.app.gantt.SchedulePictures;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.shell.Dialogs;
import io.swarmshop.app.shell.Explorer;
import io.swarmshop.app.shell.OverlayDialog;
import io.swarmshop.app.theme.Look;
import java.util.Comparator;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** The contenders from best to worst, each with its schedule a click away. */
final class LeaderBoard extends Panel {
    private static final double LEAST_WIDTH = 310;

    private final Look look;
    private final Dialogs dialogs;
    private final Explorer explorer;
    private final RaceModel model;

    LeaderBoard(Look look, Dialogs dialogs, Explorer explorer, RaceModel model, Action repeat) {
        super("leaders", "Leader board");
        this.look = look;
        this.dialogs = dialogs;
        this.explorer = explorer;
        this.model = model;
        VBox rows = Nodes.styled(new VBox(), "section", "leader-board");
        for (int place = 0; place < RaceSetup.MOST; place++) rows.getChildren().add(row(place));
        rows.getChildren()
                .addAll(
                        Nodes.spacer(),
                        Nodes.paragraph("One seed proves little: with the next, the order may change.", "caption"),
                        repeat.button());
        ScrollPane scrolling = Nodes.scrolling(rows);
        scrolling.setFitToHeight(true);
        rows.setMinHeight(USE_PREF_SIZE);
        setBody(scrolling);
        setMinWidth(LEAST_WIDTH);
        subtitleProperty()
                .bind(model.standings.map(
                        now -> now.isEmpty() ? "" : now.get(0).frame().plottedTitle()));
    }

    /** The rows stay and their texts change, so that a button is never pulled from under the pointer. */
    private Node row(int place) {
        ObservableValue<RaceModel.Standing> standing = model.standings.map(all -> all.stream()
                .sorted(Comparator.comparingDouble(RaceModel.Standing::score))
                .skip(place)
                .findFirst()
                .orElse(null));
        Label rank = Nodes.label(
                model.standings.flatMap(all ->
                        standing.map(own -> (1
                                        + all.stream()
                                                .filter(other -> other.score() < own.score())
                                                .count()) + ".")),
                "muted");
        Label name = Nodes.growing(new Label());
        name.setId("leader-" + (place + 1));
        name.setWrapText(true);
        name.setMinHeight(USE_PREF_SIZE);
        name.setMaxWidth(Double.MAX_VALUE);
        name.textProperty().bind(standing.map(now -> now.contender().label()));
        name.graphicProperty().bind(look.themeProperty().flatMap(theme -> standing.map(RaceModel.Standing::lane)
                .map(lane -> Nodes.swatch(theme.series(lane)))));
        // The chart and the swarms go by letter, for those who cannot tell the colours apart.
        Label letter = Nodes.label(standing.map(now -> String.valueOf(now.letter())), "heading");
        letter.setId("leader-letter-" + (place + 1));
        Action schedule = new Action("race-schedule-" + (place + 1), "Show", () -> showSchedule(standing.getValue()));
        return Nodes.shownWhen(
                model.standings.map(all -> place < all.size()),
                Nodes.row(
                        rank,
                        letter,
                        name,
                        Nodes.label(standing.map(RaceModel.Standing::result), "heading"),
                        schedule.button()));
    }

    private void showSchedule(RaceModel.Standing standing) {
        Frame frame = standing.frame();
        OverlayDialog dialog = new OverlayDialog(
                standing.contender().label() + ": "
                        + frame.describe(frame.snapshot().best(), ", "),
                "Close");
        PictureView chart = new PictureView(look, "Gantt chart");
        chart.setPrefSize(1000, 380);
        chart.show(SchedulePictures.pictureOf(frame.plan().instance(), frame.bestSchedule()));
        dialog.setBody(chart);
        dialog.confirmWith(new Action("confirm", "Open this run in Explore", () -> {
            dialog.close();
            explorer.replay(frame.plan(), frame.snapshot().step());
        }));
        dialogs.show(dialog);
    }
}
