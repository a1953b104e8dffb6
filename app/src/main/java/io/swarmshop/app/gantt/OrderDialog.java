package io.swarmshop.app.gantt;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.scenery.ProblemView;
import io.swarmshop.app.shell.OverlayDialog;
import io.swarmshop.app.theme.Look;
import io.swarmshop.check.Checker;
import io.swarmshop.common.InputException;
import io.swarmshop.edit.TypedOrder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.VBox;

/** Takes an order of jobs as typed, and shows its schedule while it is being typed. */
final class OrderDialog extends OverlayDialog {
    private static final int MOST_NUMBERED = 24;
    private static final String SAYS_LESS =
            " This order does not say all about the schedule shown. That is kept until you change the text, and then built anew from the order.";

    private final ObjectProperty<Optional<Schedule>> typed = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty result = new SimpleStringProperty("");
    private final StringProperty problem = new SimpleStringProperty("");
    private final PictureView preview;

    OrderDialog(GanttModel model, GanttModel.Shown shown, Look look) {
        super("Type an order", "Cancel");
        Instance instance = shown.instance;
        preview = new PictureView(look, "The schedule of the typed order");
        preview.setPrefSize(720, 260);
        String offered = offerFor(instance, shown.schedule);
        TextField order = new TextField(offered) {
            /** A field of one line would drop the line ends between the machines' sequences. */
            @Override
            public void paste() {
                String text = Clipboard.getSystemClipboard().getString();
                if (text != null) replaceSelection(text.strip().replaceAll("[\\s;]*\\R\\s*", "; "));
            }
        };
        order.setId("order");
        order.setAccessibleText("Order of the jobs");
        order.textProperty()
                .subscribe(text -> read(
                        instance,
                        model.objectiveOf(shown),
                        () -> text.strip().equals(offered) ? shown.schedule : TypedOrder.schedule(instance, text)));
        VBox verdict = new VBox(Nodes.paragraph(result, "heading"), Nodes.paragraph(problem, "problem-text"));
        verdict.setMinHeight(22);
        String advice = advice(instance) + (TypedOrder.gives(instance, offered, shown.schedule) ? "" : SAYS_LESS);
        VBox body = Nodes.section(
                Nodes.paragraph(advice, "muted"),
                order,
                Nodes.paragraph(numbering(instance), "caption"),
                verdict,
                preview);
        body.setPrefWidth(720);
        setBody(body);
        confirmWith(new Action("confirm", "Make it my schedule", () -> {
                    typed.get().ifPresent(schedule -> model.makeMine("type order", shown, schedule));
                    close();
                })
                .disabledWhen(typed.map(Optional::isEmpty)));
        startFocusOn(order);
    }

    /** One order of the jobs where that says it all, and otherwise each machine's sequence. */
    private static String offerFor(Instance instance, Schedule schedule) {
        String order = TypedOrder.of(instance, schedule);
        String sequences = TypedOrder.byMachine(instance, schedule);
        boolean isShort =
                order.length() <= String.join(" > ", instance.jobNames()).length();
        return (isShort && TypedOrder.gives(instance, order, schedule))
                        || !TypedOrder.gives(instance, sequences, schedule)
                ? order
                : sequences;
    }

    /** Which number is which job, unless their names say so or are too many. */
    private static String numbering(Instance instance) {
        List<String> names = instance.jobNames();
        if (names.size() > MOST_NUMBERED || names.stream().anyMatch(name -> name.matches(".*\\d"))) return "";
        return IntStream.range(0, names.size())
                .mapToObj(job -> (job + 1) + "\u00a0" + names.get(job))
                .collect(joining("   "));
    }

    private static String advice(Instance instance) {
        return "Names or numbers, such as 3 1 2 5 4. "
                + ProblemView.of(instance).orderAdvice();
    }

    private void read(Instance instance, Objective objective, Supplier<Schedule> reading) {
        try {
            Schedule schedule = reading.get();
            typed.set(Optional.of(schedule));
            result.set(objective.title() + " "
                    + objective.format(
                            requireNonNull(Checker.measure(instance, schedule).get(objective))));
            problem.set("");
            preview.show(GanttChart.of(instance, schedule).picture());
        } catch (InputException refusal) {
            typed.set(Optional.empty());
            result.set("");
            problem.set(Words.sentence(refusal.getMessage()));
        }
        preview.setOpacity(typed.get().isPresent() ? 1 : 0.3);
    }
}
