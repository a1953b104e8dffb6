package io.swarmshop.app.window;

import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.shell.Sheet;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** The window in five sentences. */
final class GuideDialog extends Sheet {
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
                                "The wheel zooms, a drag pans, and a click follows one job across the machines. Over the row names, the wheel zooms the rows."),
                        topic("Seed", "The same seed and settings give the same run, here and on the command line.")),
                "dialog-body");
        topics.setPrefWidth(520);
        setBody(topics);
    }

    private static Node topic(String title, String text) {
        return new VBox(Nodes.label(title, "heading"), Nodes.paragraph(text));
    }
}
