package io.swarmshop.app.window;

import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.shell.OverlayDialog;
import io.swarmshop.common.internal.Version;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** The window in brief. */
final class GuideDialog extends OverlayDialog {
    GuideDialog() {
        super("Quick guide", "Close");
        VBox topics = Nodes.styled(
                new VBox(
                        topic(
                                "Run",
                                "Pick an instance and an algorithm on the left, and press Run. Drag a slider while it runs: the change is marked on the convergence chart."),
                        topic(
                                "Swarm",
                                "Each dot is one schedule of the population; larger and stronger dots are better. The map never moves or rescales, so a swarm that gathers has really come to agree. Click a dot to see its schedule."),
                        topic(
                                "Convergence",
                                "The best value so far, the population's mean, and its diversity: 100 % for random schedules, 0 % when all are the same."),
                        topic(
                                "Gantt chart",
                                "Click an operation to see why it starts then. Drag it, or press Shift and an arrow key, to make a schedule of your own. The wheel zooms."),
                        topic(
                                "Going further",
                                "The slider at the bottom left rewinds the run, and Explain shows one step with its numbers. Race and Experiment compare methods. New here? Start with the Lessons menu.")),
                "dialog-body");
        topics.setPrefWidth(520);
        setBody(topics);
        addAtLeft(Nodes.label("SwarmShop " + Version.CURRENT, "muted"));
    }

    private static Node topic(String title, String text) {
        return new VBox(Nodes.label(title, "heading"), Nodes.paragraph(text));
    }
}
