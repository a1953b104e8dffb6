package io.swarmshop.app.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.document.ExperimentDraft;
import io.swarmshop.app.report.Report;
import io.swarmshop.app.shell.Conversation;
import io.swarmshop.app.shell.Display;
import io.swarmshop.app.shell.Explorer;
import io.swarmshop.app.shell.Mode;
import io.swarmshop.common.InputException;
import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.ExperimentJson;
import io.swarmshop.experiment.RunLog;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.run.Contender;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.study.Findings;
import io.swarmshop.study.Studies;
import io.swarmshop.study.Study;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Compares algorithms over many instances and seeds. */
public final class ExperimentMode implements Mode {
    private static final int RACE_SEEDS = 20;
    private static final String LAST_FOLDER = "last-experiment";

    private final Display display;
    private final Conversation conversation;
    private final Explorer explorer;
    private final ObjectProperty<Mode.Name> mode;
    private final DraftModel draft;
    private final Laboratory laboratory;
    /** The folder from which an experiment was opened, to go on in. */
    private final Map<Experiment, Path> folders = new HashMap<>();

    public ExperimentMode(
            Display display, Conversation conversation, Explorer explorer, ObjectProperty<Mode.Name> mode) {
        this.display = display;
        this.conversation = conversation;
        this.explorer = explorer;
        this.mode = mode;
        draft = new DraftModel(display.session());
        laboratory = new Laboratory(conversation.notices());
        laboratory.folder.subscribe(
                now -> now.ifPresent(folder -> conversation.preferences().set(LAST_FOLDER, folder.toAbsolutePath())));
    }

    /** Runs a race again over many seeds. */
    public void repeat(List<Contender> contenders, long evaluations) {
        Plan plan = display.session().plan();
        mode.set(Name.EXPERIMENT);
        if (laboratory.running.get()) {
            conversation
                    .notices()
                    .problemWhile(
                            laboratory.running,
                            "An experiment is running. Let it finish, or cancel it, and then repeat the race.");
            return;
        }
        draft.load(new Experiment(
                "A race over " + RACE_SEEDS + " seeds",
                "",
                List.of(ExperimentDraft.sourceOf(plan.instance())),
                plan.objectives(),
                contenders.stream().distinct().toList(),
                RACE_SEEDS,
                Limits.NONE.withEvaluations(evaluations)));
        runOrPause();
    }

    /** For the menu bar. */
    public List<MenuItem> menuItems() {
        Menu studies = new Menu("Studies of the papers");
        studies.getItems().setAll(studyItems());
        return Stream.concat(Stream.of(studies), fileItems().stream()).toList();
    }

    @Override
    public Node toolbar() {
        BooleanProperty running = laboratory.running;
        Action run = new Action("experiment-run", "Run", this::runOrPause)
                .showing(
                        running.map(now -> now ? "Cancel" : "Run"),
                        running.map(now -> now ? Feather.SQUARE : Feather.PLAY));
        ProgressBar progress = new ProgressBar();
        progress.setAccessibleText("Progress");
        progress.progressProperty().bind(laboratory.progress);
        Label status = Nodes.label(laboratory.status, "muted");
        status.setId("experiment-status");
        return Nodes.row(
                Nodes.styled(run.button(), Styles.ACCENT, "run-button"),
                menuButton("studies", "Studies", studyItems()),
                menuButton("experiment-files", "Open and export", fileItems()),
                Nodes.shownWhen(
                        laboratory.findings.flatMap(found -> running.map(busy -> found.isPresent() && !busy)),
                        new Action("open-report", "Open the report", () -> laboratory
                                        .folder
                                        .get()
                                        .ifPresent(folder -> conversation.showReport(folder.resolve(Report.FILE))))
                                .withIcon(Feather.EXTERNAL_LINK)
                                .button()),
                Nodes.gap(),
                Nodes.shownWhen(laboratory.status.isNotEmpty(), progress),
                status);
    }

    @Override
    public Node content() {
        draft.setShown(true);
        Node form =
                Nodes.growing(Nodes.scrolling(new DraftForm(display.session(), display.look(), conversation, draft)));
        form.disableProperty().bind(laboratory.running);
        Label where = Nodes.paragraph(
                laboratory.findings.flatMap(found -> laboratory.folder.map(folder -> found.map(
                                        each -> each.results().experiment().title() + ". ")
                                .orElse("")
                        + folder.map(path -> "Runs and report are in " + path).orElse(""))),
                "caption",
                "hint");
        Label outdated = Nodes.paragraph(
                laboratory.findings.flatMap(found -> draft.part(now -> found.filter(each ->
                                        !each.results().experiment().instances().equals(now.sources()))
                                .isPresent()
                        ? "The instances have changed since these runs. Press Run to repeat them."
                        : "")),
                "pending-text",
                "hint");
        outdated.setId("findings-outdated");
        return new BorderPane(
                new FindingsView(
                        display.look(),
                        display.presentation(),
                        conversation,
                        explorer,
                        laboratory.findings,
                        laboratory.running,
                        studyList()),
                null,
                null,
                new VBox(outdated, where),
                display.presentation().hiding(Nodes.styled(new VBox(form), "sidebar")));
    }

    @Override
    public void pulse(long now) {
        laboratory.pulse(now);
    }

    @Override
    public void close() {
        laboratory.cancel();
    }

    @Override
    public void runOrPause() {
        if (laboratory.running.get()) laboratory.cancel();
        else start();
    }

    private void start() {
        if (laboratory.running.get()
                || display.session().dormantCode().askIfDormant(draft.get().contenders())) return;
        withExperiment(experiment -> {
            draft.adopt();
            laboratory.start(experiment, folders.computeIfAbsent(experiment, this::folderFor));
        });
    }

    @Override
    public void enter() {
        draft.setShown(true);
    }

    @Override
    public void leave() {
        draft.setShown(false);
    }

    private void withExperiment(Consumer<Experiment> use) {
        try {
            use.accept(draft.get().experiment());
        } catch (InputException incomplete) {
            conversation.notices().problem(Words.sentence(incomplete.getMessage()));
        }
    }

    /** The same plan always gets the same folder, so running it again resumes it. */
    private Path folderFor(Experiment experiment) {
        String digest = UUID.nameUUIDFromBytes(ExperimentJson.write(experiment).getBytes(UTF_8))
                .toString()
                .substring(0, 8);
        return conversation
                .preferences()
                .folder()
                .resolve("experiments")
                .resolve((experiment.study().isEmpty() ? "experiment" : experiment.study()) + "-" + digest);
    }

    private List<MenuItem> studyItems() {
        return Studies.all().stream()
                .map(study -> studyAction(study).menuItem())
                .toList();
    }

    private Action studyAction(Study study) {
        return new Action("study-" + study.id(), study.title() + "…", () -> conversation
                        .dialogs()
                        .show(new StudyDialog(study, conversation.files(), this::load)))
                .disabledWhen(laboratory.running);
    }

    private Node studyList() {
        VBox list = Nodes.styled(new VBox(Nodes.label("Or test a paper's claim", "heading")), "findings-page");
        for (Study study : Studies.all())
            list.getChildren()
                    .add(new VBox(
                            Nodes.styled(studyAction(study).button(), Styles.FLAT, Styles.ACCENT, "study-link"),
                            Nodes.paragraph(study.summary(), "caption")));
        lastPlan().ifPresent(plan -> list.getChildren()
                .add(
                        0,
                        new Action("last-experiment", "Go back to the last experiment", () -> open(plan, this::start))
                                .button()));
        return Nodes.scrolling(list);
    }

    private Optional<Path> lastPlan() {
        return conversation
                .preferences()
                .text(LAST_FOLDER)
                .map(folder -> new File(folder, RunLog.PLAN_FILE))
                .filter(File::isFile)
                .map(File::toPath);
    }

    private List<MenuItem> fileItems() {
        return Stream.of(
                        new Action("open-plan", "Open a plan…", () -> conversation
                                        .files()
                                        .toOpen("Open a plan, or the plan.json of an experiment's folder")
                                        .ifPresent(plan -> open(plan, () -> {})))
                                .disabledWhen(laboratory.running),
                        new Action(
                                "save-plan",
                                "Save the plan…",
                                () -> withExperiment(experiment -> conversation.save(
                                        "Save the plan",
                                        "plan.json",
                                        file -> SafeFiles.write(file, ExperimentJson.write(experiment))))),
                        export("html", "Export the report as HTML…", found -> new Report(found).html()),
                        export("csv", "Export the summary as CSV…", found -> new Report(found).csv()),
                        export("tex", "Export the summary as LaTeX…", found -> found.summary()
                                .latex()))
                .map(Action::menuItem)
                .toList();
    }

    private Action export(String extension, String text, Function<Findings, String> content) {
        return new Action("export-" + extension, text, () -> laboratory
                        .findings
                        .get()
                        .ifPresent(found -> conversation.save(
                                "Export",
                                "experiment." + extension,
                                file -> SafeFiles.write(file, content.apply(found)))))
                .disabledWhen(laboratory.findings.map(Optional::isEmpty));
    }

    private void open(Path plan, Runnable afterwards) {
        conversation.consent().read(compiler -> ExperimentJson.read(plan, compiler), experiment -> {
            draft.load(experiment);
            Path folder = plan.toAbsolutePath().getParent();
            if (folder != null && plan.endsWith(RunLog.PLAN_FILE) && Files.exists(folder.resolve("runs.csv")))
                folders.put(experiment, folder);
            afterwards.run();
        });
    }

    private void load(Experiment study) {
        draft.load(study);
        runOrPause();
    }

    private static MenuButton menuButton(String id, String text, List<MenuItem> items) {
        MenuButton button = new MenuButton(text);
        button.setId(id);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.getItems().setAll(items);
        return button;
    }
}
