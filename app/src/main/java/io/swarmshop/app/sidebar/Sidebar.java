package io.swarmshop.app.sidebar;

import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.ParameterForm;
import io.swarmshop.app.instances.InstanceActions;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Presentation;
import io.swarmshop.model.internal.Aim;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.run.Plan;
import io.swarmshop.search.Method;
import io.swarmshop.search.internal.PoorFit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The choices, from top to bottom in the order in which they are made: instance, objective, method, settings. */
public final class Sidebar extends VBox {
    public Sidebar(
            Session session,
            InstanceActions instances,
            Action tune,
            ObservableValue<Optional<Presentation.Asked>> asked) {
        getStyleClass().add("sidebar");
        ObservableValue<Plan> plan = session.planProperty();
        ParameterForm form = new ParameterForm(session::set);
        Runnable showSettings = () -> form.display(
                unfolding(
                        session.plan().settings(),
                        asked.getValue().map(Presentation.Asked::sliders).orElse(Set.of())),
                parameter -> session.awaitsReset(parameter) ? "Takes effect after Reset." : "");
        plan.subscribe(any -> showSettings.run());
        form.disableProperty().bind(plan.map(now -> OwnAlgorithms.isDormant(now.method())));
        asked.subscribe(showSettings);
        session.begunProperty().subscribe(any -> showSettings.run());
        TitledPane limits = Nodes.fold("", new LimitsForm(session));
        limits.setId("limits");
        limits.textProperty().bind(plan.map(now -> LimitsForm.summary(now.limits())));
        Label aim = Nodes.paragraph(
                plan.map(now -> now.hasFront() ? "" : Aim.of(now.instance(), now.objective())), "caption");
        aim.setId("aim");
        MethodPicker methods = new MethodPicker(session, tune);
        VBox content = new VBox(
                new InstanceSection(session, instances),
                Nodes.section(new ObjectivePicker(session), aim),
                Nodes.section(methods, dormantNote(session), fitNote(session), startNote(session), form, limits));
        // A summary may quote the theorem that a question asks about.
        ObservableValue<String> summary = session.secretsProperty()
                .flatMap(secrets -> plan.map(
                        now -> secrets.hidesOptimality() ? now.method().title() + "." : briefly(now.method())));
        Label hint = Nodes.paragraph(
                Bindings.createStringBinding(
                        () -> Stream.of(methods.help().getValue(), form.help().getValue())
                                .filter(help -> !help.isEmpty())
                                .findFirst()
                                .orElse(summary.getValue()),
                        summary,
                        methods.help(),
                        form.help()),
                "caption",
                "hint");
        hint.setId("hint");
        // Were the hint to shrink for a short sentence, scrolled controls would slide from under the pointer.
        Label room = Nodes.paragraph(summary, "caption", "hint");
        room.setOpacity(0);
        hint.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        hint.setAlignment(Pos.TOP_LEFT);
        StackPane foot = Nodes.styled(new StackPane(room, hint), "sidebar-foot");
        foot.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(Nodes.growing(Nodes.scrolling(Nodes.styled(content, "sidebar-content"))), foot);
    }

    /** The settings with those of these ids taken out of their fold, as a lesson asks for them. */
    static Settings unfolding(Settings all, Set<String> ids) {
        return of(
                all,
                all.parameters().stream()
                        .map(each -> ids.contains(each.id()) ? each.unfolded() : each)
                        .toList());
    }

    static Settings of(Settings all, List<Parameter> shown) {
        Settings settings = Settings.of(shown);
        for (Parameter parameter : shown) settings = settings.with(parameter, all.number(parameter));
        return settings;
    }

    /** A method with sliders needs the room for them. Its source shows when the pointer is on its name. */
    private static String briefly(Method method) {
        return method.parameters().size() > 2
                ? method.summary().replaceFirst("(?<=\\.) From .*", "")
                : method.summary();
    }

    private static Node fitNote(Session session) {
        ObservableValue<String> reason = session.planProperty()
                .map(plan -> PoorFit.of(plan.method(), plan.instance(), plan.settings())
                        .map(PoorFit::reason)
                        .orElse(""));
        Label text = Nodes.paragraph(reason, "pending-text");
        text.setId("poor-fit");
        Action remedy = new Action(
                "fit-remedy",
                "Turn on local search",
                () -> session.set(session.plan().settings().parameter(PoorFit.REMEDY), 1));
        return Nodes.shownWhen(
                text.visibleProperty(), Nodes.section(text, Nodes.styled(remedy.button(), Styles.SMALL)));
    }

    private static Node dormantNote(Session session) {
        Label text = Nodes.paragraph(
                session.planProperty().map(plan -> OwnAlgorithms.sourceOf(plan.method())
                        .filter(any -> OwnAlgorithms.isDormant(plan.method()))
                        .map(source -> "These are the saved results of " + source.name()
                                + ". To go on or rewind, its code must run.")
                        .orElse("")),
                "pending-text");
        text.setId("dormant");
        return Nodes.shownWhen(
                text.visibleProperty(),
                Nodes.section(
                        text,
                        Nodes.styled(new Action("wake", "Review the code", session::reset).button(), Styles.SMALL)));
    }

    private static Node startNote(Session session) {
        Action forget = new Action(
                        "forget-start", "Start from random schedules only", () -> session.startFrom(Optional.empty()))
                .withIcon(Feather.X);
        return Nodes.shownWhen(
                session.planProperty().map(plan -> plan.steering().start().isPresent()),
                Nodes.row(
                        Nodes.label(
                                session.watch(now -> now.startsFromMine()
                                        ? "Starts from my schedule"
                                        : "Starts from an earlier schedule"),
                                "pending-text"),
                        Nodes.spacer(),
                        forget.iconButton()));
    }
}
