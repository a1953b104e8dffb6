package io.swarmshop.app.gantt;

import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.model.Operation;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A field that selects the job whose name is typed. It appears with the first letter typed on the chart, and Enter goes to the next match. */
final class JobFinder extends TextField {
    private final GanttModel model;
    private final GanttView view;
    private final BooleanProperty open = new SimpleBooleanProperty();

    JobFinder(GanttModel model, GanttView view) {
        this.model = model;
        this.view = view;
        setId("job-finder");
        setPromptText("Find a job");
        setAccessibleText("Find a job");
        setPrefColumnCount(9);
        Nodes.shownWhen(open, this);
        textProperty().subscribe((before, now) -> select(0));
        setOnAction(enter -> select(matches(model.instance.getValue().jobNames(), getText())
                        .indexOf(model.selection.jobProperty().get())
                + 1));
        setOnKeyPressed(key -> {
            if (key.getCode() != KeyCode.ESCAPE) return;
            key.consume();
            view.takeFocus();
        });
        focusedProperty().subscribe((had, has) -> open.set(has));
        view.addEventHandler(KeyEvent.KEY_TYPED, key -> {
            if (!key.isShortcutDown() && !key.isAltDown() && key.getCharacter().matches("[\\p{L}\\d]"))
                begin(key.getCharacter());
        });
    }

    /** The jobs that have the text in their names: first a whole name, then those that begin or end with it. */
    static List<Integer> matches(List<String> names, String typed) {
        String text = typed.strip().toLowerCase(Locale.ROOT);
        IntFunction<String> name = job -> names.get(job).toLowerCase(Locale.ROOT);
        return IntStream.range(0, names.size())
                .filter(job -> !text.isEmpty() && name.apply(job).contains(text))
                .boxed()
                .sorted(Comparator.comparingInt(job -> name.apply(job).equals(text)
                        ? 0
                        : name.apply(job).startsWith(text) || name.apply(job).endsWith(text) ? 1 : 2))
                .toList();
    }

    void begin(String text) {
        open.set(true);
        requestFocus();
        setText(text);
        end();
    }

    private void select(int place) {
        List<Integer> jobs = matches(model.instance.getValue().jobNames(), getText());
        pseudoClassStateChanged(
                Styles.STATE_DANGER, jobs.isEmpty() && !getText().isBlank());
        model.select(
                jobs.isEmpty()
                        ? Optional.empty()
                        : model.shown.get().flatMap(shown -> shown.schedule.operations().stream()
                                .filter(each -> each.job() == jobs.get(place % jobs.size()))
                                .min(Comparator.comparingLong(Operation::start))));
        view.revealSelection();
    }
}
