package io.swarmshop.app.sidebar;

import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.ParameterForm;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Presentation;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.VBox;

/** What is left of the sidebar during a presentation: the names, and the sliders that were chosen. */
public final class PresentedSliders extends VBox {
    public PresentedSliders(Session session, Presentation presentation) {
        getStyleClass().addAll("sidebar", "sidebar-content", "presented");
        ParameterForm form = new ParameterForm(session::set);
        BooleanProperty hasSliders = new SimpleBooleanProperty();
        Runnable refresh = () -> {
            Settings all = session.plan().settings();
            List<Parameter> kept = all.parameters().stream()
                    .filter(parameter -> presentation.onProperty().get() && presentation.shows(parameter.id()))
                    .map(Parameter::unfolded)
                    .toList();
            Settings shown = Settings.of(kept);
            for (Parameter parameter : kept) shown = shown.with(parameter, all.number(parameter));
            form.display(shown, parameter -> session.awaitsReset(parameter) ? "Takes effect after Reset." : "");
            hasSliders.set(!kept.isEmpty());
        };
        for (ObservableValue<?> each :
                List.of(session.planProperty(), presentation.onProperty(), presentation.keptProperty()))
            each.subscribe(any -> refresh.run());
        getChildren()
                .addAll(
                        new VBox(
                                Nodes.paragraph(
                                        session.planProperty()
                                                .map(plan -> plan.method().title()),
                                        "instance-name"),
                                Nodes.paragraph(
                                        session.planProperty()
                                                .map(plan -> plan.instance().name()),
                                        "muted")),
                        form);
        Nodes.shownWhen(hasSliders, this);
    }
}
