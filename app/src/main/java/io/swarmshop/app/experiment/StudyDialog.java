package io.swarmshop.app.experiment;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.shell.FilePicker;
import io.swarmshop.app.shell.OverlayDialog;
import io.swarmshop.experiment.Experiment;
import io.swarmshop.study.Findings;
import io.swarmshop.study.Study;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.layout.VBox;

/** Says what a paper's study is, and starts it in one of its sizes. */
final class StudyDialog extends OverlayDialog {
    private final BooleanProperty full = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Path>> files = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Experiment>> planned = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty problem = new SimpleStringProperty("");

    StudyDialog(Study study, FilePicker picker, Consumer<Experiment> start) {
        super(study.title(), "Cancel");
        VBox body = Nodes.styled(
                new VBox(
                        Nodes.paragraph(study.summary()),
                        Nodes.either("size", "Quick: up to two minutes or so", "Full: up to days", full),
                        Nodes.paragraph(
                                planned.map(now -> now.map(
                                                experiment -> experiment.title() + ". " + Findings.design(experiment))
                                        .orElse("")),
                                "muted"),
                        Nodes.paragraph(problem, "problem-text")),
                "dialog-body");
        body.setPrefWidth(540);
        setBody(body);
        if (study.takesFiles())
            addAtLeft(new Action("study-files", "Use the public files…", () -> picker.toOpen(
                                    "Pick any one of the public files")
                            .ifPresent(file -> files.set(
                                    Optional.ofNullable(file.toAbsolutePath().getParent()))))
                    .button());
        confirmWith(new Action("confirm", "Run", () -> {
                    close();
                    planned.get().ifPresent(start);
                })
                .disabledWhen(planned.map(Optional::isEmpty)));
        files.subscribe(() -> plan(study));
        full.subscribe(any -> plan(study));
    }

    private void plan(Study study) {
        Study.Size size = full.get() ? Study.Size.FULL : Study.Size.QUICK;
        Optional<Path> folder = files.get();
        planned.set(Optional.empty());
        problem.set("");
        Background.run(
                () -> study.experiment(size, folder),
                experiment -> planned.set(Optional.of(experiment)),
                failure -> problem.set(Words.sentence(Notices.explain(failure))));
    }
}
