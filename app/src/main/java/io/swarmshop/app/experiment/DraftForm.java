package io.swarmshop.app.experiment;

import io.swarmshop.app.contest.ContenderList;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.ParameterForm;
import io.swarmshop.app.document.ExperimentDraft;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Conversation;
import io.swarmshop.app.theme.Look;
import io.swarmshop.experiment.Source;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.run.Limits;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The sidebar in which an experiment is put together. */
final class DraftForm extends VBox {
    private static final Parameter SEEDS =
            Parameter.whole("seeds", "Seeds", 1, 1000, 5).withHelp("More average out the luck of single runs.");
    private static final Parameter BUDGET = Parameter.whole(
                    "evaluations", "Evaluations a run", 100, 1_000_000_000, 20_000)
            .withHelp("Every algorithm gets the same.");

    private final Session session;
    private final DraftModel draft;
    private final ObservableValue<List<ExperimentDraft.Batch>> batches;

    DraftForm(Session session, Look look, Conversation conversation, DraftModel draft) {
        this.session = session;
        this.draft = draft;
        batches = draft.part(ExperimentDraft::batches);
        getStyleClass().add("sidebar-content");
        MenuButton add = new MenuButton("Add instances");
        add.setId("add-instances");
        add.getItems()
                .setAll(new SourceDialogs(session, conversation, draft)
                        .actions().stream().map(Action::menuItem).toList());
        ContenderList contenders = new ContenderList(
                look,
                conversation.dialogs(),
                draft.part(ExperimentDraft::contenders),
                draft::setContenders,
                0,
                ExperimentDraft.MOST_CONTENDERS,
                this::sample,
                () -> session.methodsFor(sample()));
        Action sweep = new Action("sweep", "Sweep the first one's settings…", () -> conversation
                        .dialogs()
                        .show(new SweepDialog(draft.get().contenders().get(0), sample(), draft::setContenders)))
                .disabledWhen(draft.part(ExperimentDraft::contenders)
                        .map(all -> all.isEmpty()
                                || all.get(0).method().parameters().isEmpty()));
        getChildren()
                .addAll(
                        Nodes.section(Nodes.label("Instances", "heading"), batches(), add),
                        objective(),
                        Nodes.section(Nodes.label("Algorithms", "heading"), contenders, sweep.button()),
                        numbers());
    }

    /** The instance by which methods and parameters are offered. */
    private Instance sample() {
        return draft.get().sources().stream()
                .findFirst()
                .map(Source::load)
                .orElse(session.plan().instance());
    }

    private Node batches() {
        VBox rows = new VBox();
        batches.subscribe(all -> rows.getChildren()
                .setAll(all.stream()
                        .map(batch -> Nodes.row(
                                Nodes.paragraph(batch.label()),
                                Nodes.spacer(),
                                new Action(
                                                "remove-batch",
                                                "Remove",
                                                () -> draft.edit("remove instances", now -> now.without(batch)))
                                        .withIcon(Feather.X)
                                        .iconButton()))
                        .toList()));
        return rows;
    }

    private Node objective() {
        ComboBox<List<Objective>> box = Nodes.growing(Nodes.comboBox(
                "Objective",
                (List<Objective> each) ->
                        each.size() == 1 ? each.get(0).title() : "A front of " + each.size() + " objectives"));
        box.setId("experiment-objective");
        box.setMaxWidth(Double.MAX_VALUE);
        Runnable offer = () -> {
            Instance instance = sample();
            List<Objective> chosen =
                    instance.objectives().containsAll(draft.get().objectives())
                            ? draft.get().objectives()
                            : instance.objectives().subList(0, 1);
            List<List<Objective>> offered = Stream.concat(
                            instance.objectives().stream().map(List::of), Stream.of(chosen))
                    .distinct()
                    .toList();
            if (!box.getItems().equals(offered)) box.getItems().setAll(offered);
            box.setValue(chosen);
        };
        ObservableValue<List<Objective>> objectives = draft.part(ExperimentDraft::objectives);
        Nodes.onPick(box, chosen -> draft.edit("change the experiment's objective", now -> now.withObjectives(chosen)));
        batches.subscribe(any -> offer.run());
        // A list must not be replaced from within its own selection.
        objectives.subscribe(chosen -> {
            if (!chosen.equals(box.getValue())) offer.run();
        });
        Label doubt = Nodes.paragraph(Bindings.createStringBinding(this::warning, batches, objectives), "pending-text");
        doubt.setId("objective-warning");
        return Nodes.section(Nodes.row(Nodes.label("Minimise"), box), doubt);
    }

    /** A batch is judged by its first instance, since it may have thousands. */
    private String warning() {
        return draft.get().batches().stream()
                .map(batch -> batch.sources().get(0))
                .filter(source -> draft.get().objectives().stream().anyMatch(source.load()::isAlwaysZero))
                .findFirst()
                .map(source -> "No job of " + source.name() + " has a due date, so all runs on it tie at 0.")
                .orElse("");
    }

    private Node numbers() {
        ParameterForm form = new ParameterForm((parameter, value) -> {
            if (parameter.equals(SEEDS))
                draft.drag(
                        "change the number of seeds",
                        "experiment seeds",
                        now -> now.withBudget((int) value, now.limits()));
            else
                draft.drag(
                        "change the experiment's budget",
                        "experiment budget",
                        now -> now.withBudget(now.seeds(), Limits.NONE.withEvaluations((long) value)));
        });
        Runnable show = () -> {
            long evaluations = draft.get().limits().evaluations();
            boolean plain = draft.get().limits().equals(Limits.NONE.withEvaluations(evaluations));
            form.display(
                    Settings.of(List.of(SEEDS, BUDGET))
                            .with(SEEDS, nearest(SEEDS, draft.get().seeds()))
                            .with(BUDGET, nearest(BUDGET, evaluations)),
                    parameter -> parameter.equals(BUDGET) && !plain
                            ? "This plan has other limits too. Moving the slider drops them."
                            : "");
        };
        draft.part(now -> List.of(now.seeds(), now.limits())).subscribe(any -> show.run());
        return form;
    }

    private static double nearest(Parameter parameter, long value) {
        return Math.max(parameter.range().min(), Math.min(parameter.range().max(), (double) value));
    }
}
