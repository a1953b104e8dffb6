package io.swarmshop.app.session;

import io.swarmshop.app.document.KeptResult;
import io.swarmshop.common.internal.NearZero;
import io.swarmshop.model.Problem;
import io.swarmshop.run.Ending;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.internal.RuleOutcome;
import java.util.Locale;
import java.util.Optional;

/** The words of the status line. They speak of the schedule in the chart, and name the run when that is another. */
public record StatusLine(Frame frame, Optional<KeptResult> held, boolean playing, Secrets secrets) {
    /** The value with its gap. */
    public String value() {
        if (held.isPresent() ? secrets.hidesValues() : secrets.hidesRunValues())
            return frame.objective().title() + (RuleOutcome.isRule(frame.plan()) ? " still to come" : " hidden");
        return held.map(this::valueOf).orElseGet(this::valueOfRun);
    }

    /** How the run stands. */
    public String state() {
        Snapshot now = frame.snapshot();
        Ending ending = now.ending();
        String run = frame.plan().method().shortName();
        if (RuleOutcome.isRule(frame.plan()) && (ending == null || (held.isEmpty() && secrets.hidesRunValues())))
            return "Building";
        if (ending == null) return playing ? "Running" : now.step() == 0 ? "Ready: press Run" : "Paused";
        if (RuleOutcome.isUnfinished(frame.plan(), now))
            return (held.isEmpty() ? "Unfinished: " : run + " is unfinished: ") + ending.inWords();
        if (secrets.hidesAny()) return held.isEmpty() ? "Finished" : "";
        if (held.isEmpty()) return "Finished: " + ending.inWords();
        return run + " finished at " + frame.objective().format(now.best().value());
    }

    /** The theorem that makes the schedule in the chart optimal, or empty. */
    public String why() {
        return held.isPresent() || secrets.hidesAny() ? "" : frame.whyOptimal().orElse("");
    }

    private String valueOfRun() {
        if (frame.plan().hasFront()) return "Front of " + frame.front().inWords();
        long best = frame.snapshot().best().value();
        // Work on flexible lines reports the gap to the bound under a name of its own.
        String loss = frame.plan().instance().problem() != Problem.FLEXIBLE_LINE
                ? ""
                : frame.yardstick()
                        .loss(best)
                        .filter(any ->
                                !NearZero.isFor((double) frame.yardstick().lowerBound(), (double) best))
                        .map(percent -> " (%Loss " + percent + ")")
                        .orElse("");
        return frame.describe(best) + gap(best) + loss;
    }

    private String valueOf(KeptResult result) {
        return result.name() + ": " + result.describe(frame.objective()).toLowerCase(Locale.ROOT)
                + (result.isFor(frame.plan().instance())
                        ? gap(result.value(frame.objective()))
                        : ", on another version of the instance");
    }

    private String gap(long value) {
        String gap = frame.yardstick().compare(value, frame.objective());
        return gap.isEmpty() ? "" : ", " + gap;
    }
}
