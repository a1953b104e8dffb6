package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.check.Checker;
import io.swarmshop.model.Instance;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;

/** What must hold after every move in one window. It is called on the JavaFX thread. */
final class Invariants {
    /** Shared by all windows, since a mark that was confirmed stays in the instance over a restart. */
    private static int marksMade;

    private final Workbench bench;
    private final Hands hands;
    private final Map<MenuItem, KeyCombination> shortcuts = new HashMap<>();
    private final Set<String> marks = new HashSet<>();
    private Node lesson;
    private final Ledger ledger;
    private Instance before;
    private boolean tableWasTyped;
    /** A schedule made in a lesson is an exercise, which the next page replaces. */
    private boolean wasExercise;

    private boolean mayDrop;

    Invariants(Workbench bench, Hands hands) {
        this.bench = bench;
        this.hands = hands;
        ledger = new Ledger(bench);
        hands.menuItems()
                .filter(item -> item.getAccelerator() != null)
                .forEach(item -> shortcuts.put(item, item.getAccelerator()));
        remember(true);
    }

    /** A number that no instance has, by which a table shows that it was typed in. */
    String newMark() {
        String mark = ++marksMade + ".125";
        marks.add(mark);
        return mark;
    }

    /** While the window is not at rest, what an answer allowed may be still to come. */
    void check(boolean atRest) {
        noTableVanished();
        ledger.check(atRest, !hands.scene().getWindow().isShowing(), mayDrop, wasExercise);
        Holdings held = Holdings.in(bench);
        if (hands.scene().getWindow().isShowing()) {
            everyShortcutIsBound();
            held.mine().ifPresent(mine -> assertThat(Checker.faults(held.instance(), mine))
                    .as("the faults of my schedule")
                    .isEmpty());
            assertThat(bench.notices().current().getValue().text()).doesNotContain("Something went wrong");
        }
        remember(atRest);
    }

    private void everyShortcutIsBound() {
        shortcuts.forEach((item, keys) -> {
            if (Hands.isOffered(item) && hands.scene().getAccelerators().get(keys) == null)
                throw new AssertionError("the shortcut " + keys + " of \"" + item.getText() + "\" is dead");
        });
    }

    private void noTableVanished() {
        boolean closed = !hands.scene().getWindow().isShowing();
        boolean otherInstance = !bench.session().plan().instance().equals(before);
        if (mayDrop) return;
        if (tableWasTyped && (closed || (editor() == null && !otherInstance)))
            throw new AssertionError("a table being typed vanished without a question");
    }

    private void remember(boolean atRest) {
        before = bench.session().plan().instance();
        if (editor() == null) marks.clear();
        tableWasTyped = editor() != null
                && editor().lookupAll(".grid-cell").stream()
                        .anyMatch(cell -> cell.getParent().isVisible() && marks.contains(((Labeled) cell).getText()));
        boolean asking = hands.find("drop").isPresent() || (editor() != null && editor().isDisabled());
        mayDrop = asking || (mayDrop && !atRest);
        wasExercise = inLesson();
    }

    /** The lesson's bar is in the scene only in Explore, but its lesson goes on in the other modes. */
    private boolean inLesson() {
        if (lesson == null) lesson = hands.scene().lookup("#lesson");
        return lesson != null && lesson.isVisible();
    }

    private Node editor() {
        return bench.dialogs().getChildren().stream()
                .skip(1)
                .map(dialog -> dialog.lookup("#editor-grid"))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
