package io.swarmshop.app.rules;

import io.swarmshop.app.controls.Panel;
import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.draw.TablePicture;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.shell.Display;
import io.swarmshop.app.shell.Panes;
import io.swarmshop.catalogue.internal.AllRules;
import io.swarmshop.catalogue.internal.Scoreboard;
import io.swarmshop.edit.internal.Pin;
import io.swarmshop.model.Objective;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.internal.RuleOutcome;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Every rule that applies against the usual objectives, with the best of each column starred. */
public final class RulesPanel extends Panel {
    private static final List<Objective> USUAL =
            List.of(Objective.MAKESPAN, Objective.FLOW_TIME, Objective.TARDY_JOBS, Objective.MAX_LATENESS);

    public RulesPanel(Display display, Notices notices, ObservableValue<Boolean> shown) {
        super(Panes.RULES, "All rules");
        PictureView view = new PictureView(display.look(), "Table of the rules and their values");
        ObjectProperty<Optional<TablePicture>> table = new SimpleObjectProperty<>(Optional.empty());
        ObservableValue<Plan> wanted =
                shown.flatMap(on -> on ? display.session().planProperty() : null);
        wanted.subscribe(plan -> {
            table.set(Optional.empty());
            if (plan == null) return;
            Background.runAlone(
                    () -> tableFor(plan),
                    made -> {
                        if (plan.equals(wanted.getValue())) table.set(Optional.of(made));
                    },
                    notices::problem);
        });
        for (ObservableValue<?> each : List.of(table, display.presentation().onProperty()))
            each.subscribe(any -> view.show(table.get()
                    .map(made ->
                            made.filling(display.presentation().largestTable()).inset())
                    .orElse(Picture.saying("The rules are running."))));
        subtitleProperty().set("★ marks the best of each column");
        setBody(view);
    }

    /** The chosen objective comes first, and the chosen rule is marked. One that takes too long is left out. */
    public static TablePicture tableFor(Plan chosen) {
        List<Pin> schedules = new ArrayList<>();
        Set<Integer> marked = new HashSet<>();
        for (Plan rule : AllRules.plansFor(chosen.instance(), chosen.objective())) {
            Snapshot last = Search.solve(rule.withLimits(Limits.NONE.withTime(Limits.SOLVER_TIME)));
            if (RuleOutcome.isUnfinished(rule, last)) continue;
            if (rule.method().equals(chosen.method())) marked.add(schedules.size());
            schedules.add(new Pin(AllRules.nameOf(rule), last.best().schedule(rule.decoder())));
        }
        Scoreboard board = Scoreboard.of(chosen.instance(), schedules);
        List<Objective> columns = Stream.concat(
                        Stream.of(chosen.objective()), USUAL.stream().filter(board.objectives()::contains))
                .distinct()
                .toList();
        return new TablePicture(
                Stream.concat(Stream.of("Rule"), columns.stream().map(Objective::title))
                        .toList(),
                IntStream.range(0, schedules.size())
                        .mapToObj(row -> Stream.concat(
                                        Stream.of(schedules.get(row).name()),
                                        columns.stream()
                                                .map(each -> (board.isBest(row, each) ? "★ " : "")
                                                        + each.format(board.value(row, each))))
                                .toList())
                        .toList(),
                marked);
    }
}
