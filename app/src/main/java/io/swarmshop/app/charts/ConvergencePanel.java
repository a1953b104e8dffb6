package io.swarmshop.app.charts;

import io.swarmshop.app.controls.Panel;
import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.theme.Look;

/** The course of the run. */
public final class ConvergencePanel extends Panel {
    public ConvergencePanel(Session session, Look look) {
        super("convergence", "Convergence");
        PictureView view = new PictureView(look, "Chart of the best value, the mean and the diversity over the steps");
        setBody(view);
        session.frameProperty().subscribe(frame -> {
            view.show(frame.map(shown ->
                            ConvergenceChart.picture(shown, session.timeline().otherCourses(shown)))
                    .orElse(Picture.BLANK));
            boolean waiting = frame.map(Frame::snapshot)
                    .map(snapshot -> snapshot.step() == 0 && !snapshot.isFinal())
                    .orElse(true);
            subtitleProperty().set(waiting ? "press Run to draw it" : "");
        });
    }
}
