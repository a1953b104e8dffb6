package io.swarmshop.app.scenery;

import io.swarmshop.app.draw.Picture;
import io.swarmshop.model.Point;
import java.util.List;
import javafx.scene.Node;

/** What the pointer and the pane's tools do to a scenery. Places are the pane's pixels. */
interface Hands {
    Picture picture();

    String caption();

    void press(Point at, Point size, boolean isSecondary);

    void drag(Point at, Point size);

    void release(boolean wasDragged);

    List<Node> tools();

    /** How long the move to a new frame takes, when the run takes so many seconds for a step. */
    double seconds(double secondsAStep);
}
