package io.swarmshop.app.sidebar;

import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.ParameterForm;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Presentation;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.FlowPane;

/** What is left of the sidebar during a presentation: the sliders that were chosen, side by side. */
public final class PresentedSliders extends FlowPane {
    private final Map<Parameter, ParameterForm> forms = new LinkedHashMap<>();

    public PresentedSliders(Session session, Presentation presentation) {
        getStyleClass().add("presented");
        setPrefWrapLength(480);
        for (ObservableValue<?> each : List.of(
                session.planProperty(),
                presentation.onProperty(),
                presentation.keptProperty(),
                presentation.askedProperty())) each.subscribe(any -> refresh(session, presentation));
        Nodes.shownWhen(presentation.onProperty(), this);
    }

    private void refresh(Session session, Presentation presentation) {
        Settings all = session.plan().settings();
        List<Parameter> kept = all.parameters().stream()
                .filter(parameter -> presentation.showsSlider(parameter.id()))
                .map(Parameter::unfolded)
                .toList();
        if (!kept.equals(List.copyOf(forms.keySet()))) {
            forms.clear();
            kept.forEach(parameter -> forms.put(parameter, new ParameterForm(session::set)));
            getChildren().setAll(forms.values());
        }
        forms.forEach((parameter, form) -> form.display(
                Sidebar.of(all, List.of(parameter)),
                any -> session.awaitsReset(parameter) ? "Takes effect after Reset." : ""));
    }
}
