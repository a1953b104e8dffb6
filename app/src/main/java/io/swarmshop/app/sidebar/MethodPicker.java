package io.swarmshop.app.sidebar;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.session.Session;
import io.swarmshop.run.Plan;
import io.swarmshop.search.Method;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The four families as buttons, and every other method that suits the instance in a menu. */
final class MethodPicker extends VBox {
    private static final List<String> LEADING = List.of("pso", "dpso", "ga", "aco");

    MethodPicker(Session session) {
        getStyleClass().add("section");
        ObservableValue<Method> current = session.planProperty().map(Plan::method);
        HBox leading = Nodes.evenRow(LEADING.stream()
                .map(id -> button(Methods.byId(id), current, session))
                .toArray(Node[]::new));
        MenuButton more = new MenuButton("More");
        more.setId("more-methods");
        more.setAccessibleText("More algorithms");
        more.setMinWidth(USE_PREF_SIZE);
        leading.getChildren().add(more);
        session.planProperty().map(Plan::instance).subscribe(instance -> more.getItems()
                .setAll(Methods.suiting(instance).stream()
                        .filter(method -> !LEADING.contains(method.id()))
                        .map(method -> new Action(method.id(), method.title(), () -> session.choose(method)).menuItem())
                        .toList()));
        getChildren().addAll(leading, Nodes.paragraph(current.map(Method::title), "heading"));
    }

    private static ToggleButton button(Method method, ObservableValue<Method> current, Session session) {
        ToggleButton button = new ToggleButton(method.shortName());
        button.setId(method.id());
        button.setMinWidth(USE_PREF_SIZE);
        button.setAccessibleText(method.title());
        button.setTooltip(new Tooltip(method.title()));
        current.subscribe(now -> button.setSelected(now.equals(method)));
        button.setOnAction(event -> {
            session.choose(method);
            button.setSelected(true);
        });
        return button;
    }
}
