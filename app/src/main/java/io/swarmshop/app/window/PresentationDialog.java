package io.swarmshop.app.window;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Panel;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.OverlayDialog;
import io.swarmshop.app.shell.Panes;
import io.swarmshop.app.shell.Presentation;
import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Chooses the panes and the sliders that a presentation keeps. */
final class PresentationDialog extends OverlayDialog {
    private final Presentation presentation;

    PresentationDialog(Session session, Presentation presentation, Panes task, List<Panel> panes) {
        super("What to present", "Close");
        this.presentation = presentation;
        VBox views = Nodes.section(Nodes.label("One or two views", "heading"));
        List<String> offered = panes.stream().map(Panel::getId).toList();
        List<String> shown = task.onProjector(presentation.keptProperty().getValue());
        offered.forEach(id -> presentation.keep(id, shown.contains(id)));
        for (Panel pane : panes) {
            CheckBox box = choice(pane.getId(), pane.titleProperty().get());
            box.disableProperty()
                    .bind(presentation
                            .keptProperty()
                            .map(kept -> !kept.contains(pane.getId())
                                    && offered.stream().filter(kept::contains).count() >= Presentation.MOST_PANES));
            views.getChildren().add(box);
        }
        // A rule, or a method with no population, shows all of its few panes.
        views.setDisable(shown.equals(offered));
        VBox sliders = Nodes.section(Nodes.label("Sliders", "heading"));
        session.plan().settings().parameters().forEach(parameter -> sliders.getChildren()
                .add(choice(parameter.id(), parameter.label())));
        views.setPrefWidth(180);
        sliders.setPrefWidth(180);
        setBody(Nodes.styled(new HBox(views, sliders), "dialog-body"));
        confirmWith(new Action("confirm", "Present", () -> {
            close();
            presentation.onProperty().set(true);
        }));
    }

    private CheckBox choice(String id, String text) {
        CheckBox box = new CheckBox(text);
        box.setId("present-" + id);
        box.setSelected(presentation.keptProperty().getValue().contains(id));
        box.setOnAction(event -> presentation.keep(id, box.isSelected()));
        return box;
    }
}
