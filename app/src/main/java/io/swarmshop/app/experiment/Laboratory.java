package io.swarmshop.app.experiment;

import io.swarmshop.app.report.Report;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Notices;
import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.RunLog;
import io.swarmshop.experiment.Runner;
import io.swarmshop.experiment.Shard;
import io.swarmshop.study.Findings;
import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** Runs one experiment at a time in the background, and keeps its findings up to date. It touches no control. */
final class Laboratory {
    private static final long NANOS_BETWEEN_FINDINGS = 1_500_000_000;

    private record Work(RunLog log, Runner runner) {}

    final BooleanProperty running = new SimpleBooleanProperty();
    final DoubleProperty progress = new SimpleDoubleProperty();
    final StringProperty status = new SimpleStringProperty("");
    final ObjectProperty<Optional<Findings>> findings = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Path>> folder = new SimpleObjectProperty<>(Optional.empty());
    private final Notices notices;
    private volatile @Nullable Work work;
    private volatile boolean cancelled;
    private boolean analysing;
    private long lastFindings;
    private int runsAnalysed;

    Laboratory(Notices notices) {
        this.notices = notices;
    }

    /** Goes on where an earlier run into this folder stopped. */
    void start(Experiment experiment, Path into) {
        notices.dismiss();
        work = null;
        cancelled = false;
        runsAnalysed = 0;
        running.set(true);
        progress.set(0);
        status.set("Preparing");
        findings.set(Optional.empty());
        folder.set(Optional.of(into));
        Background.runAlone(() -> carryOut(experiment, into), this::finish, failure -> {
            finish(findings.get());
            notices.problem(failure);
        });
    }

    void cancel() {
        cancelled = true;
        Work now = work;
        if (now != null) now.runner().cancel();
    }

    void pulse(long nanos) {
        Work now = work;
        if (now == null || !running.get()) return;
        progress.set(now.runner().progress());
        status.set(now.runner().progressInWords());
        if (analysing
                || nanos - lastFindings < NANOS_BETWEEN_FINDINGS
                || now.log().size() == runsAnalysed) return;
        analysing = true;
        lastFindings = nanos;
        runsAnalysed = now.log().size();
        Background.run(
                () -> Findings.of(now.log().soFar()),
                soFar -> {
                    analysing = false;
                    if (running.get() && now.equals(work)) findings.set(soFar);
                },
                notices::problem);
    }

    private Optional<Findings> carryOut(Experiment experiment, Path into) {
        experiment.requireRunnable();
        try (RunLog log = new RunLog(experiment, into, Shard.WHOLE)) {
            Runner runner = new Runner(experiment, log, Shard.WHOLE);
            work = new Work(log, runner);
            if (cancelled) runner.cancel();
            runner.run(Runtime.getRuntime().availableProcessors());
            Optional<Findings> found = Findings.of(log.soFar());
            found.ifPresent(all -> new Report(all).writeInto(into));
            return found;
        }
    }

    private void finish(Optional<Findings> last) {
        Work ended = work;
        running.set(false);
        progress.set(ended == null ? 0 : ended.runner().progress());
        status.set(
                ended == null
                        ? ""
                        : ended.runner().progressInWords() + (progress.get() < 1 ? "; Run goes on from here" : ""));
        findings.set(last);
    }
}
