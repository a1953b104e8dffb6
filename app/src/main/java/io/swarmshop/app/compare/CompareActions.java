package io.swarmshop.app.compare;

import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Toggle;
import io.swarmshop.app.document.KeptResult;
import io.swarmshop.app.session.Secrets;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Conversation;
import io.swarmshop.app.shell.Display;
import io.swarmshop.app.theme.Look;
import io.swarmshop.model.Names;
import io.swarmshop.model.internal.Traits;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The ways into the kept results, and into comparing schedules. */
public final class CompareActions {
    private final Display display;
    private final Conversation conversation;
    private final Supplier<Optional<KeptResult>> shown;
    private final ObservableValue<List<ResultRow>> rows;
    private final Toggle listed;
    private final ObservableValue<Boolean> secret;

    /** {@code shown} is the schedule in the Gantt chart. */
    public CompareActions(Display display, Conversation conversation, Supplier<Optional<KeptResult>> shown) {
        this.display = display;
        this.conversation = conversation;
        this.shown = shown;
        Session session = display.session();
        ObjectProperty<List<ResultRow>> all = new SimpleObjectProperty<>(List.of());
        session.watch(now -> List.of(
                        now.results(),
                        now.pins(),
                        now.instance(),
                        now.plan().objective(),
                        now.shown(),
                        now.isRunAhead()))
                .subscribe(any -> all.set(ResultRow.allOf(session.document())));
        rows = all;
        secret = session.secretsProperty().map(Secrets::hidesAny);
        listed =
                new Toggle("results", "Results", Feather.LIST, "Shortcut+Shift+B", new SimpleBooleanProperty(), secret);
        // A lesson's page has results of its own, and may have to hide them.
        display.presentation().askedProperty().subscribe((before, now) -> listed.on()
                .set(false));
    }

    public Action compare() {
        return new Action("compare", "Compare rules and pins…", () -> conversation
                        .dialogs()
                        .show(new CompareDialog(display.session(), display.look(), conversation, List.of())))
                .withShortcut("Shortcut+R")
                .disabledWhen(secret.flatMap(hidden -> display.session()
                        .planProperty()
                        .map(plan -> hidden || !Traits.of(plan.instance()).isScheduled())));
    }

    /** Opens on the two charts alone. */
    public static void sideBySide(
            Session session, Look look, Conversation conversation, KeptResult upper, KeptResult lower) {
        CompareDialog dialog = new CompareDialog(session, look, conversation, List.of(upper, lower));
        dialog.showOnlyCharts();
        conversation.dialogs().show(dialog);
    }

    public Action pin() {
        return new Action("pin", "Pin this schedule…", () -> shown.get().ifPresent(result -> conversation
                        .dialogs()
                        .show(new PinDialog(
                                display.session(), result, pin -> listed.on().set(true)))))
                .withShortcut("Shortcut+Shift+P")
                .disabledWhen(secret);
    }

    public MenuItem resultsItem() {
        return listed.menuItem();
    }

    /** It waits until there is a result. */
    public Node resultsButton() {
        ToggleButton button = Nodes.styled(listed.button(""), Styles.FLAT);
        button.textProperty().bind(rows.map(all -> Names.count(all.size(), "result")));
        return display.presentation()
                .hiding(Nodes.row(
                        Nodes.shownWhen(listed.on().flatMap(on -> rows.map(all -> on || !all.isEmpty())), button)));
    }

    public Node resultsPane() {
        StackPane place = Nodes.shownWhen(listed.on(), new StackPane());
        listed.on().subscribe(() -> {
            if (place.getChildren().isEmpty())
                place.getChildren()
                        .add(new ResultsPane(display.session(), conversation.notices(), rows, this::compareWithShown));
        });
        return place;
    }

    private void compareWithShown(KeptResult result) {
        if (!Traits.of(display.session().plan().instance()).isScheduled()) {
            conversation
                    .notices()
                    .problem(
                            "Compare sets schedules side by side. For points, the list has the values, and a click shows each.");
            return;
        }
        conversation
                .dialogs()
                .show(new CompareDialog(
                        display.session(),
                        display.look(),
                        conversation,
                        Stream.concat(shown.get().stream(), Stream.of(result)).toList()));
    }
}
