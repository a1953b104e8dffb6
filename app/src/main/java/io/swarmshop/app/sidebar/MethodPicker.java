package io.swarmshop.app.sidebar;

import atlantafx.base.theme.Styles;
import io.swarmshop.algorithm.Methods;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Tips;
import io.swarmshop.app.controls.Toolbars;
import io.swarmshop.app.session.Session;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.run.Plan;
import io.swarmshop.search.Method;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The four families as buttons, and every other method that suits the instance and the objectives in a menu. */
final class MethodPicker extends VBox {
    private static final List<String> LEADING = List.of("pso", "dpso", "ga", "aco");

    private final Session session;
    private final MenuButton more = new MenuButton("More");
    private final StringProperty pointedAt = new SimpleStringProperty("");

    MethodPicker(Session session, Action tune) {
        this.session = session;
        getStyleClass().add("section");
        HBox leading = Nodes.evenRow(
                LEADING.stream().map(id -> button(Methods.byId(id))).toArray(Node[]::new));
        more.setId("more-methods");
        more.setAccessibleText("More algorithms");
        more.setMinWidth(USE_PREF_SIZE);
        more.setOnHidden(event -> pointedAt.set(""));
        leading.getChildren().add(more);
        Toolbars.oneStop(leading);
        Button tuneButton = Nodes.styled(tune.button(), Styles.SMALL);
        // The Algorithm menu is the way in by keyboard, which keeps the first slider near.
        tuneButton.setFocusTraversable(false);
        session.planProperty()
                .map(plan -> List.of(plan.instance(), plan.hasFront()))
                .subscribe(any -> more.getItems().setAll(items()));
        session.ownMethodsProperty().subscribe(() -> more.getItems().setAll(items()));
        getChildren()
                .addAll(
                        leading,
                        Nodes.row(
                                Nodes.paragraph(
                                        session.planProperty()
                                                .map(plan -> plan.method().title()),
                                        "heading"),
                                Nodes.spacer(),
                                tuneButton));
    }

    /** The summary of the method that is pointed at in the menu, or empty. */
    ObservableValue<String> help() {
        return pointedAt;
    }

    private List<MenuItem> items() {
        List<Method> suiting = session.suitingMethods().stream()
                .filter(method -> !LEADING.contains(method.id()))
                .toList();
        if (session.plan().hasFront()) return suiting.stream().map(this::item).toList();
        Map<String, Menu> groups = new LinkedHashMap<>();
        for (Method method : suiting.stream()
                .sorted(Comparator.comparing(
                                (Method each) -> OwnAlgorithms.sourceOf(each).isEmpty())
                        .thenComparing(Method::seeksFront)
                        .thenComparing(Method::family))
                .toList()) {
            groups.computeIfAbsent(
                            OwnAlgorithms.sourceOf(method).isPresent()
                                    ? "Your own"
                                    : method.seeksFront()
                                            ? "Several objectives"
                                            : method.family().title(),
                            title -> new Menu(title))
                    .getItems()
                    .add(item(method));
        }
        return List.copyOf(groups.values());
    }

    private MenuItem item(Method method) {
        MenuItem item = new MenuItem(method.title());
        item.setId(method.id() + "-item");
        item.setMnemonicParsing(false);
        // A row has the focus whether the pointer or an arrow key reached it.
        item.parentPopupProperty()
                .flatMap(ContextMenu::sceneProperty)
                .flatMap(Scene::focusOwnerProperty)
                .subscribe(row -> {
                    if (row != null && item.getId().equals(row.getId())) pointedAt.set(method.summary());
                });
        item.setOnAction(event -> {
            // The choice may replace the items, and an item that has left its menu cannot close it.
            more.hide();
            session.choose(method);
        });
        return item;
    }

    private ToggleButton button(Method method) {
        ToggleButton button = new ToggleButton(method.shortName());
        button.setId(method.id());
        button.setMinWidth(USE_PREF_SIZE);
        button.setAccessibleText(method.title());
        Tips.give(button, method.title());
        Nodes.shownWhen(
                session.planProperty().map(Plan::instance).map(instance -> Methods.suiting(instance)
                        .contains(method)),
                button);

        session.planProperty().map(Plan::method).subscribe(now -> button.setSelected(now.equals(method)));
        button.setOnAction(event -> {
            session.choose(method);
            button.setSelected(true);
        });
        return button;
    }
}
