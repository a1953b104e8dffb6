package io.swarmshop.app.window;

import atlantafx.base.controls.ProgressSliderSkin;
import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Tips;
import io.swarmshop.app.session.Session;
import javafx.scene.control.Slider;

/** Scrubs back through the run. */
final class TimelineBar extends Slider {
    private final Session session;
    /** Set while the thumb is being made to follow the run. */
    private boolean following;

    TimelineBar(Session session) {
        super(0, 1, 0);
        this.session = session;
        setId("timeline");
        getStyleClass().addAll(Styles.SMALL, "timeline");
        setSkin(new ProgressSliderSkin(this));
        setAccessibleText("Timeline of the run");
        Tips.give(
                this,
                session.planProperty()
                        .map(plan -> plan.method().isRepeatable()
                                ? "Drag back to an earlier step. Run plays it again, and a slider moved there starts another future."
                                : "Drag back through the schedules that it found."));

        disableProperty().bind(session.playback().hasPastProperty().map(has -> !has));
        session.timeline().lastStepProperty().subscribe(this::follow);
        session.frameProperty().subscribe(any -> follow());
        session.playback().seekingProperty().subscribe(this::follow);
        valueProperty().addListener((property, before, step) -> {
            if (following) return;
            if (isValueChanging()) session.playback().scrub(Math.round(step.doubleValue()));
            else session.playback().seek(Math.round(step.doubleValue()));
        });
        valueChangingProperty().addListener((property, was, dragging) -> {
            if (!dragging) session.playback().seek(Math.round(getValue()));
        });
    }

    private void follow() {
        if (isValueChanging()) return;
        following = true;
        setMax((double) Math.max(1, session.timeline().lastStep()));
        setBlockIncrement(Math.max(1, Math.floor(getMax() / 50)));
        setValue((double) session.step());
        following = false;
    }
}
