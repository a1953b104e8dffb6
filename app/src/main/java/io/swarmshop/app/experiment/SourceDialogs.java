package io.swarmshop.app.experiment;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.ParameterForm;
import io.swarmshop.app.controls.Shortcuts;
import io.swarmshop.app.document.ExperimentDraft;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Conversation;
import io.swarmshop.app.shell.OverlayDialog;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.catalogue.Generators;
import io.swarmshop.experiment.Source;
import io.swarmshop.io.InstanceFiles;
import io.swarmshop.model.Problem;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;

/** The ways to add instances to an experiment. */
record SourceDialogs(Session session, Conversation conversation, DraftModel draft) {
    private static final Parameter DRAWS =
            Parameter.whole("count", "Instances", 1, 1000, 10).withHelp("More make small differences easier to show.");

    List<Action> actions() {
        return List.of(
                new Action(
                        "add-open",
                        "The open instance",
                        () -> draft.add(
                                List.of(ExperimentDraft.sourceOf(session.plan().instance())))),
                new Action("add-catalogue", "From the catalogue…", () -> conversation
                        .dialogs()
                        .show(catalogue())),
                new Action("add-scenario", "From a generator…", () -> conversation
                        .dialogs()
                        .show(scenario())),
                new Action("add-file", "From a file…", () -> conversation
                        .files()
                        .toOpen("Add a file's instances")
                        .ifPresent(file -> Background.run(
                                () -> InstanceFiles.read(file).stream()
                                        .map(Source.Given::of)
                                        .toList(),
                                draft::add,
                                conversation.notices()::problem))));
    }

    /** The catalogue's instances come in sets of one size, which is how they are compared. */
    private OverlayDialog catalogue() {
        Map<String, List<Source>> sets = Catalogue.entries().stream()
                .collect(Collectors.groupingBy(
                        entry -> entry.problem().title() + ", " + entry.size(),
                        LinkedHashMap::new,
                        Collectors.mapping(entry -> new Source.Listed(entry.id()), Collectors.toList())));
        Map<String, List<Source>> byLabel = new LinkedHashMap<>();
        sets.entrySet().stream()
                .sorted(Comparator.comparing(set -> set.getValue().size() == 1))
                .forEach(set -> byLabel.put(
                        set.getKey() + ":  " + new ExperimentDraft.Batch(set.getValue()).label(), set.getValue()));
        ListView<String> list =
                Nodes.styled(new ListView<>(FXCollections.observableArrayList(byLabel.keySet())), Styles.DENSE);
        list.setId("sets");
        list.setAccessibleText("Sets of instances");
        list.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        list.getSelectionModel().selectFirst();
        list.setPrefSize(540, 400);
        OverlayDialog dialog = new OverlayDialog("Add sets from the catalogue", "Cancel");
        dialog.setBody(Nodes.section(
                list,
                Nodes.label(
                        "Shift or " + (Shortcuts.HERE == Shortcuts.MAC ? "Cmd" : "Ctrl") + " selects several.",
                        "caption")));
        dialog.confirmWith(new Action("confirm", "Add", () -> {
            dialog.close();
            list.getSelectionModel().getSelectedItems().forEach(label -> draft.add(requireNonNull(byLabel.get(label))));
        }));
        dialog.startFocusOn(list);
        return dialog;
    }

    private OverlayDialog scenario() {
        ComboBox<Problem> problem = Nodes.comboBox("Problem", Problem::title);
        ComboBox<String> preset = Nodes.comboBox("Scenario", (String name) -> name);
        problem.getItems().setAll(Problem.values());
        Nodes.onPick(problem, chosen -> {
            preset.getItems().setAll(Generators.of(chosen).presets().keySet());
            preset.getSelectionModel().selectFirst();
        });
        problem.setValue(session.plan().instance().problem());
        ObjectProperty<Settings> count = new SimpleObjectProperty<>(Settings.of(List.of(DRAWS)));
        ParameterForm form =
                new ParameterForm((parameter, value) -> count.set(count.get().with(parameter, value)));
        count.subscribe(settings -> form.display(settings, parameter -> ""));
        Stream.of(problem, preset).forEach(box -> box.setPrefWidth(360));
        OverlayDialog dialog = new OverlayDialog("Add draws of a paper's scenario", "Cancel");
        dialog.setBody(Nodes.section(problem, preset, form));
        dialog.confirmWith(new Action("confirm", "Add", () -> {
            dialog.close();
            draft.add(Source.Generated.draws(
                    problem.getValue(),
                    Objects.requireNonNullElse(preset.getValue(), ""),
                    Map.of(),
                    count.get().whole(DRAWS)));
        }));
        dialog.startFocusOn(problem);
        return dialog;
    }
}
