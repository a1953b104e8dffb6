package io.swarmshop.app.instances;

import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.gantt.SchedulePictures;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.theme.Look;
import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.internal.Genome;
import io.swarmshop.model.internal.ProblemKind;
import io.swarmshop.model.internal.Traits;
import io.swarmshop.parameter.Settings;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** A glance at an instance before it is opened: its size, its yardstick, and its jobs scheduled as they are listed. */
final class InstancePreview extends VBox {
    private record Glance(String title, String facts, Picture picture) {}

    private final StringProperty title = new SimpleStringProperty("");
    private final StringProperty facts = new SimpleStringProperty("");
    private final StringProperty problem = new SimpleStringProperty("");
    private final ObjectProperty<Optional<Instance>> instance = new SimpleObjectProperty<>(Optional.empty());
    private final PictureView view;
    private final VBox answers = Nodes.section();

    /** Only the newest request counts, so that dragging a size slider queues no stale work. */
    private final AtomicInteger requests = new AtomicInteger();

    InstancePreview(Look look) {
        view = Nodes.growing(new PictureView(look, "Preview of the instance"));
        view.setPrefSize(520, 300);
        Label refusal = Nodes.paragraph(problem);
        refusal.setId("refusal");
        answers.getChildren()
                .subscribe(() -> refusal.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("question"),
                        !answers.getChildren().isEmpty()));
        getStyleClass().add("section");
        setPrefWidth(520);
        getChildren()
                .addAll(
                        Nodes.paragraph(title, "heading"),
                        Nodes.paragraph(facts, "muted"),
                        Nodes.styled(refusal, "refusal"),
                        answers,
                        view,
                        Nodes.shownWhen(
                                instance.map(shown -> shown.filter(
                                                each -> Traits.of(each).isScheduled())
                                        .isPresent()),
                                Nodes.label("In the order listed, before any search.", "caption")));
    }

    /** What is shown: empty while it is being made, and if it was refused. */
    ObservableValue<Optional<Instance>> instance() {
        return instance;
    }

    ObservableValue<Boolean> isRefused() {
        return problem.isNotEmpty();
    }

    void show(Supplier<Instance> source) {
        await();
        int request = requests.get();
        Background.run(
                () -> {
                    if (request != requests.get()) return Optional.<Map.Entry<Instance, Glance>>empty();
                    Instance made = source.get();
                    return Optional.of(Map.entry(made, glanceAt(made)));
                },
                result -> result.filter(any -> request == requests.get()).ifPresent(made -> {
                    display(made.getValue(), "");
                    instance.set(Optional.of(made.getKey()));
                }),
                failure -> {
                    if (request == requests.get()) refuse(Notices.explain(failure));
                });
    }

    /** What is shown is outdated, and something new is on its way. */
    void await() {
        requests.incrementAndGet();
        instance.set(Optional.empty());
        problem.set("");
        answers.getChildren().clear();
    }

    /** A refusal that any of the buttons settles. */
    void ask(String doubt, List<Button> ways) {
        refuse(doubt);
        answers.getChildren().setAll(ways);
    }

    void refuse(String reason) {
        requests.incrementAndGet();
        instance.set(Optional.empty());
        display(new Glance("", "", Picture.BLANK), Words.sentence(reason));
    }

    private void display(Glance glance, String refusal) {
        title.set(glance.title());
        facts.set(glance.facts());
        problem.set(refusal);
        view.show(glance.picture());
    }

    private static Glance glanceAt(Instance instance) {
        Objective objective = instance.objectives().get(0);
        Decoder decoder = instance.decoder(List.of(objective), Settings.NONE);
        Schedule asListed = decoder.schedule(Genome.of(decoder).first());
        String facts = ProblemKind.of(instance).title() + ", " + instance.sizeInWords() + ". " + objective.title()
                + ": "
                + Frame.toBeat(Yardstick.of(instance, objective), objective).toLowerCase(Locale.ROOT) + ".";
        return new Glance(
                instance.name(),
                facts,
                SchedulePictures.pictureOf(
                        instance, Traits.of(instance).isScheduled() ? asListed : new Schedule(List.of())));
    }
}
