package io.swarmshop.app.window;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Toolbars;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.session.Secrets;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Mode;
import io.swarmshop.app.shell.Presentation;
import io.swarmshop.common.Ids;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;

/** Shows one mode at a time: its tools beside the switch, and its panes below. */
final class ModeSwitch {
    final HBox bar = Nodes.styled(new HBox(), "strip", "run-bar");
    final StackPane content = Nodes.growing(new StackPane());
    private final Map<Mode.Name, Mode> modes;
    private final Map<Mode.Name, Node> toolbars = new EnumMap<>(Mode.Name.class);
    private final Map<Mode.Name, Node> contents = new EnumMap<>(Mode.Name.class);
    private final ObjectProperty<Mode.Name> current;
    /** A race or an experiment would show what a lesson's question hides. */
    private final ObservableValue<Boolean> locked;

    ModeSwitch(
            Session session,
            Presentation presentation,
            ObjectProperty<Mode.Name> mode,
            Map<Mode.Name, Mode> modes,
            Action trailing) {
        this.modes = modes;
        current = mode;
        locked = session.secretsProperty().map(Secrets::hidesAny);
        HBox buttons = new HBox();
        for (Mode.Name name : Mode.Name.values()) buttons.getChildren().add(button(name));
        buttons.disableProperty().bind(locked);
        buttons.setPadding(new Insets(0, 12, 0, 0));
        StackPane tools = new StackPane();
        tools.setAlignment(Pos.CENTER_LEFT);
        Button theme = trailing.iconButton();
        // It has its place in the menu, and its shortcut.
        theme.setFocusTraversable(false);
        bar.getChildren()
                .addAll(
                        presentation.hiding(Toolbars.oneStop(buttons)),
                        Nodes.growing(tools),
                        presentation.hiding(theme));
        content.setMinSize(0, 0);
        content.setAlignment(Pos.TOP_LEFT);
        bar.setMinWidth(0);
        current.subscribe((left, entered) -> mode(left).leave());
        current.subscribe(name -> {
            tools.getChildren()
                    .setAll(toolbars.computeIfAbsent(name, first -> mode(first).toolbar()));
            content.getChildren()
                    .setAll(contents.computeIfAbsent(name, first -> mode(first).content()));
            mode(name).enter();
        });
    }

    Mode current() {
        return mode(current.get());
    }

    List<Action> actions() {
        List<Action> actions = new ArrayList<>();
        for (Mode.Name name : Mode.Name.values())
            actions.add(new Action("mode-" + Ids.of(name), titleOf(name), () -> current.set(name))
                    .withShortcut("Shortcut+Shift+" + (actions.size() + 1))
                    .disabledWhen(locked));
        return actions;
    }

    void close() {
        modes.values().forEach(Mode::close);
    }

    private Mode mode(Mode.Name name) {
        return requireNonNull(modes.get(name));
    }

    private ToggleButton button(Mode.Name name) {
        String shape =
                switch (name) {
                    case EXPLORE -> Styles.LEFT_PILL;
                    case RACE -> Styles.CENTER_PILL;
                    case EXPERIMENT -> Styles.RIGHT_PILL;
                };
        return Nodes.styled(Nodes.choice("mode-" + Ids.of(name), titleOf(name), current, name), shape, "mode-button");
    }

    private static String titleOf(Mode.Name name) {
        return Words.capitalised(Ids.of(name));
    }
}
