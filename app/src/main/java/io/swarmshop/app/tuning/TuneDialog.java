package io.swarmshop.app.tuning;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.ParameterForm;
import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Preferences;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Conversation;
import io.swarmshop.app.shell.OverlayDialog;
import io.swarmshop.app.theme.Look;
import io.swarmshop.common.InputException;
import io.swarmshop.common.internal.Version;
import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.ExperimentJson;
import io.swarmshop.experiment.Source;
import io.swarmshop.experiment.internal.RunPool;
import io.swarmshop.model.Names;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.run.Contender;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.tuning.internal.Tuner;
import io.swarmshop.tuning.internal.Tuning;
import io.swarmshop.tuning.internal.Verdict;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import javafx.animation.AnimationTimer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Tunes the chosen method on the open instance, shows the races as they go, and offers the winner for the sliders. */
public final class TuneDialog extends OverlayDialog {
    private static final Parameter RUNS = Parameter.whole("runs", "Runs in all", Tuning.FEWEST_RUNS, 20_000, 500);
    private static final Parameter BUDGET = Parameter.whole("evaluations", "Evaluations a run", 100, 1_000_000, 10_000);
    private static final Limits SAMPLE = Limits.NONE.withEvaluations(10_000).withTime(Duration.ofMillis(400));
    private static final int SAMPLES = 3;
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private record Ending(Verdict verdict, Path report) {}

    private final Session session;
    private final Notices notices;
    private final Preferences preferences;
    private final Plan plan;
    private final ParameterForm form = new ParameterForm(this::set);
    private final PictureView picture;
    private final StringProperty status = new SimpleStringProperty("");
    private final ObjectProperty<Optional<Tuner>> running = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Ending>> ending = new SimpleObjectProperty<>(Optional.empty());
    private Settings budget = Settings.of(List.of(RUNS, BUDGET));
    private double secondsAnEvaluation = Double.NaN;

    private TuneDialog(Session session, Look look, Conversation conversation) {
        super(
                "Tune " + session.plan().method().title() + " on "
                        + session.plan().instance().name(),
                "Close");
        this.session = session;
        this.notices = conversation.notices();
        this.preferences = conversation.preferences();
        plan = session.plan();
        session.playback().pause();
        picture = new PictureView(look, "The races of the settings");
        picture.setId("tuning-picture");
        picture.setPrefHeight(340);
        picture.show(new TuningPicture(new Tuner(tuning()).progress()));
        ObservableValue<Boolean> busy = running.map(Optional::isPresent);
        form.disableProperty().bind(busy);
        form.setPrefWidth(300);
        form.setMinWidth(300);
        Label state = Nodes.paragraph(status, "heading");
        state.setId("tuning-status");
        HBox top = Nodes.row(
                form,
                Nodes.growing(Nodes.section(
                        Nodes.paragraph(
                                "Random settings race the defaults, seed by seed. A rank test drops the losers, and each round draws new settings nearer to the survivors.",
                                "muted"),
                        state)));
        top.setAlignment(Pos.TOP_LEFT);
        HBox.setMargin(form, new Insets(0, 24, 0, 0));
        VBox body = Nodes.section(top, Nodes.growing(picture));
        body.setPrefWidth(900);
        // The picture's own margins would set it in from the form above.
        VBox.setMargin(picture, new Insets(8, -TuningPicture.MARGIN, 0, -TuningPicture.MARGIN));
        setBody(body);
        addAtLeft(Nodes.shownWhen(
                ending.map(Optional::isPresent),
                new Action("tuning-report", "Open the report", () -> ending.get()
                                .ifPresent(end -> conversation.showReport(end.report())))
                        .button()));
        confirmWith(new Action("confirm", "", this::proceed)
                .showing(
                        running.flatMap(now -> ending.map(end -> now.isPresent()
                                ? "Stop"
                                : end.isEmpty()
                                        ? "Start"
                                        : end.get().verdict().advised().isDefaults()
                                                ? "Put the defaults on the sliders"
                                                : "Put the winner on the sliders")),
                        new SimpleObjectProperty<>()));
        follow();
        estimate();
        Background.runAlone(
                this::timeAnEvaluation,
                seconds -> {
                    secondsAnEvaluation = seconds;
                    if (running.get().isEmpty() && ending.get().isEmpty()) estimate();
                },
                this::fail);
    }

    public static Action action(Session session, Look look, Conversation conversation) {
        return new Action(
                        "tune", "Tune…", () -> conversation.dialogs().show(new TuneDialog(session, look, conversation)))
                .disabledWhen(session.planProperty()
                        .map(Plan::method)
                        .map(method -> method.parameters().isEmpty()
                                || !method.isRepeatable()
                                || OwnAlgorithms.isDormant(method)));
    }

    /** The picture follows the tuner for as long as the dialog is in the window, and closing it stops the tuner. */
    private void follow() {
        AnimationTimer clock = new AnimationTimer() {
            private @Nullable Object shown;

            @Override
            public void handle(long now) {
                if (getScene() == null || !getScene().getWindow().isShowing()) {
                    running.get().ifPresent(Tuner::cancel);
                    stop();
                }
                running.get().filter(tuner -> !tuner.progress().equals(shown)).ifPresent(tuner -> {
                    shown = tuner.progress();
                    picture.show(new TuningPicture(tuner.progress()));
                    status.set(tuner.progressInWords());
                });
            }
        };
        clock.start();
    }

    private Tuning tuning() {
        return new Tuning(
                new Experiment(
                        "Tuning",
                        "",
                        List.of(Source.Given.of(plan.instance())),
                        plan.objectives(),
                        List.of(Contender.of(plan.method(), Map.of())),
                        1,
                        Limits.NONE.withEvaluations(budget.whole(BUDGET))),
                budget.whole(RUNS),
                plan.seed());
    }

    private void set(Parameter parameter, double value) {
        budget = budget.with(parameter, value);
        ending.set(Optional.empty());
        estimate();
    }

    private void estimate() {
        form.display(budget, parameter -> "");
        status.set(
                Double.isNaN(secondsAnEvaluation)
                        ? "Timing a few runs…"
                        : "This takes "
                                + RunPool.inWords(
                                        secondsAnEvaluation * budget.number(BUDGET) * budget.number(RUNS) / CORES)
                                + " on " + Names.count(CORES, "core") + ".");
    }

    /** The fastest of a few samples, since the first runs before Java has warmed up. */
    private double timeAnEvaluation() {
        double fastest = Double.POSITIVE_INFINITY;
        for (int count = 0; count < SAMPLES; count++) {
            Snapshot sample =
                    Search.solve(Plan.of(plan.instance(), plan.method()).withLimits(SAMPLE));
            if (sample.failure() != null) throw new InputException(sample.failure());
            fastest = Math.min(fastest, sample.seconds() / (double) Math.max(1, sample.evaluations()));
        }
        return fastest;
    }

    private void fail(Throwable failure) {
        status.set("It cannot be tuned: " + Notices.explain(failure));
        // A fault of ours also needs its entry in the log.
        if (!(failure instanceof InputException)) notices.problem(failure);
    }

    private void proceed() {
        if (running.get().isPresent()) running.get().get().cancel();
        else ending.get().ifPresentOrElse(end -> use(end.verdict()), this::start);
    }

    private void start() {
        Tuning tuning = tuning();
        String identity =
                ExperimentJson.write(tuning.experiment()) + tuning.runs() + " " + tuning.seed() + " " + Version.CURRENT;
        Path folder = preferences
                .folder()
                .resolve("tunings")
                .resolve(UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8))
                        .toString());
        Tuner tuner = new Tuner(tuning.asBegunIn(folder));
        running.set(Optional.of(tuner));
        Background.runAlone(
                () -> tuner.run(folder, CORES)
                        .map(verdict -> new Ending(verdict, TuningReport.writeInto(folder, verdict, tuner.progress()))),
                end -> {
                    running.set(Optional.empty());
                    ending.set(end);
                    picture.show(new TuningPicture(tuner.progress()));
                    status.set(
                            end.map(each -> each.verdict().conclusion()).orElse("Stopped. Start goes on from here."));
                },
                failure -> {
                    running.set(Optional.empty());
                    fail(failure);
                });
    }

    private void use(Verdict verdict) {
        close();
        if (session.plan().method().equals(plan.method()))
            session.setAll(verdict.tuning().settingsOf(verdict.advised(), plan.instance()));
        else notices.problem("The algorithm has changed since it was tuned. Tune it again.");
    }
}
