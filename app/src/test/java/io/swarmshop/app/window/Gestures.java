package io.swarmshop.app.window;

import static io.swarmshop.app.window.Move.oneOf;

import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.gantt.ChartProbe;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

/** The moves that chance alone would seldom hit on. */
record Gestures(Hands hands, Random random, Invariants invariants) {
    private static final List<String> TYPED =
            List.of("4\t2\n", "3\n5\n1\n8\n", "J3\tM3\t2\n", "Rye\n", "-\t", "x", "2,5\t0\t9\t30\n", "6");
    private static final List<String> BLOCKS = List.of(
            "3\t5\n2\t4\n6\t1\n",
            "7\n8\n9\n2\n",
            "Job\tCut\tDue\nA\t2\t9\nB\t3\t4",
            "Job\t1\t2\t3\nMachine A\t2\t9\t4\nMachine B\t3\t4\t1",
            "J1\tM1\t2\nJ4\tM2\t3",
            "\"",
            "\t\n");

    Optional<Move> dragBar() {
        if (!(hands.find("gantt-chart").orElse(null) instanceof PictureView chart)) return Optional.empty();
        List<Point2D> bars = new ChartProbe(chart).movableBars();
        if (bars.isEmpty()) return Optional.empty();
        Point2D from = oneOf(bars, random);
        Point2D onto = oneOf(bars, random);
        Point2D to = random.nextInt(4) == 0 ? onto : new Point2D(onto.getX(), from.getY());
        return Optional.of(new Move("drag the bar at " + from + " to " + to, () -> hands.drag(chart, from, to)));
    }

    Optional<Move> lockBar() {
        if (!(hands.find("gantt-chart").orElse(null) instanceof PictureView chart)) return Optional.empty();
        List<Point2D> bars = new ChartProbe(chart).movableBars();
        if (bars.isEmpty()) return Optional.empty();
        Point2D bar = oneOf(bars, random);
        return Optional.of(new Move("lock or unlock the bar at " + bar, () -> {
            hands.click(chart, bar, 1);
            hands.press("Shortcut+Shift+H");
        }));
    }

    /** On hills or a map it moves a particle or a city, if it hits one. */
    Optional<Move> dragInScene() {
        if (!(hands.find("scene-view").orElse(null) instanceof PictureView scene)) return Optional.empty();
        Supplier<Point2D> somewhere = () -> new Point2D(
                scene.getWidth() * (0.3 + 0.4 * random.nextDouble()),
                scene.getHeight() * (0.2 + 0.4 * random.nextDouble()));
        Point2D from = somewhere.get();
        Point2D to = somewhere.get();
        return Optional.of(new Move("drag in the scene from " + from + " to " + to, () -> hands.drag(scene, from, to)));
    }

    Optional<Move> typeInTable() {
        String text = random.nextBoolean() ? oneOf(TYPED, random) : invariants.newMark() + "\n";
        return inTable("type " + oneLine(text), () -> hands.type(text));
    }

    Optional<Move> pasteInTable() {
        String block = oneOf(BLOCKS, random);
        return inTable("paste " + oneLine(block), () -> paste(block));
    }

    /** Over the window, where it opens the preview. */
    Optional<Move> pasteAnywhere() {
        String block = oneOf(BLOCKS, random);
        return Optional.of(new Move("paste " + oneLine(block), () -> paste(block)));
    }

    /** Keeps the user from spending the whole run in dialogs. */
    Optional<Move> answerDialog() {
        String id = oneOf(List.of("confirm", "confirm", "cancel", "drop"), random);
        return hands.find(id).map(button -> new Move("click #" + id, ((Button) button)::fire));
    }

    /** The keys around which work is won and lost. */
    Optional<Move> runUndoOrSave() {
        String keys = oneOf(List.of("F5", "F8", "F8", "Shortcut+Z", "Shortcut+S"), random);
        return Optional.of(new Move("press " + keys, () -> hands.press(keys)));
    }

    /** A clicker, and the way into making a lesson. */
    Optional<Move> lecture() {
        String keys = oneOf(
                List.of("Page Down", "Page Down", "Page Down", "Page Down", "Page Up", "Shortcut+Shift+A"), random);
        return Optional.of(new Move("press " + keys, () -> hands.press(keys)));
    }

    Optional<Move> openEditor() {
        String keys = random.nextInt(3) == 0 ? "Shortcut+Shift+N" : "Shortcut+Shift+E";
        return Optional.of(new Move("press " + keys, () -> hands.press(keys)));
    }

    /** Explore has the most to do, and only one of the three buttons leads there. */
    Optional<Move> backToExplore() {
        return hands.find("mode-explore")
                .map(ToggleButton.class::cast)
                .filter(button -> !button.isSelected())
                .map(button -> new Move("click #mode-explore", button::fire));
    }

    /** A search left running takes the processor from all the moves that follow. */
    Optional<Move> stopRunning() {
        return hands.reachable().stream()
                .filter(node -> node.getStyleClass().contains("run-button"))
                .map(Button.class::cast)
                .filter(button -> List.of("Pause", "Cancel").contains(button.getText()))
                .findFirst()
                .map(button -> new Move("click #" + button.getId(), button::fire));
    }

    Optional<Move> closeWindow() {
        Window stage = hands.scene().getWindow();
        return Optional.of(new Move(
                "close the window", () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST))));
    }

    private Optional<Move> inTable(String words, Runnable keys) {
        return hands.find("editor-grid")
                .map(grid -> new Move(words, () -> {
                    grid.lookup(".table-view").requestFocus();
                    keys.run();
                }));
    }

    private void paste(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
        hands.press("Shortcut+V");
    }

    private static String oneLine(String text) {
        return text.replace("\t", "<Tab>").replace("\n", "<Enter>");
    }
}
