package io.swarmshop.app.sidebar;

import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.ParameterForm;
import io.swarmshop.app.instances.InstanceActions;
import io.swarmshop.app.session.Session;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.run.Plan;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TitledPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;

/** The choices, from top to bottom in the order in which they are made: instance, objective, method, settings. */
public final class Sidebar extends VBox {
    public Sidebar(Session session, InstanceActions instances) {
        getStyleClass().add("sidebar");
        ObservableValue<Plan> plan = session.planProperty();
        ParameterForm form = new ParameterForm(session::set);
        Runnable showSettings = () -> form.display(
                session.plan().settings(),
                parameter -> session.awaitsReset(parameter) ? "Takes effect after Reset." : "");
        plan.subscribe(any -> showSettings.run());
        session.begunProperty().subscribe(any -> showSettings.run());
        TitledPane limits = Nodes.fold("", new LimitsForm(session));
        limits.setId("limits");
        limits.textProperty().bind(plan.map(now -> LimitsForm.summary(now.limits())));
        VBox content = new VBox(
                instanceSection(plan.map(Plan::instance), instances),
                objectiveSection(session),
                Nodes.section(new MethodPicker(session), form, limits));
        Label hint = Nodes.paragraph(
                Bindings.createStringBinding(
                        () -> form.help().getValue().isEmpty()
                                ? session.plan().method().summary()
                                : form.help().getValue(),
                        plan,
                        form.help()),
                "caption",
                "hint");
        hint.setId("hint");
        getChildren().addAll(Nodes.growing(Nodes.scrolling(Nodes.styled(content, "sidebar-content"))), hint);
    }

    private static Node instanceSection(ObservableValue<Instance> instance, InstanceActions instances) {
        Label name = Nodes.paragraph(instance.map(Instance::name), "instance-name");
        name.setId("instance-name");
        return Nodes.section(
                new VBox(
                        name,
                        Nodes.paragraph(
                                instance.map(now -> now.problem().title() + ", " + now.sizeInWords()), "muted")),
                Nodes.evenRow(
                        instances.browse().button(),
                        instances.openFile().button(),
                        instances.generate().button()));
    }

    private static Node objectiveSection(Session session) {
        ComboBox<Objective> objectives = Nodes.growing(Nodes.comboBox("Objective", Objective::title));
        objectives.setId("objective");
        objectives.setMaxWidth(Double.MAX_VALUE);
        session.planProperty().subscribe(plan -> {
            if (!objectives.getItems().equals(plan.instance().objectives()))
                objectives.getItems().setAll(plan.instance().objectives());
            objectives.setValue(plan.objective());
        });
        Nodes.onPick(objectives, objective -> session.choose(List.of(objective)));
        Tooltip meaning = new Tooltip();
        meaning.textProperty()
                .bind(session.planProperty().map(plan -> plan.objective().meaning()));
        objectives.setTooltip(meaning);
        ObservableValue<String> warning = session.planProperty()
                .map(plan -> plan.instance().isAlwaysZero(plan.objective())
                        ? "No job here has a due date, so this is always 0."
                        : "");
        return Nodes.section(Nodes.row(Nodes.label("Minimise"), objectives), Nodes.paragraph(warning, "pending-text"));
    }
}
