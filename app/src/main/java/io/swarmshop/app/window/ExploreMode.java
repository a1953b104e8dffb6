package io.swarmshop.app.window;

import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.instances.InstanceActions;
import io.swarmshop.app.lessons.LessonBar;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Conversation;
import io.swarmshop.app.shell.Display;
import io.swarmshop.app.shell.Mode;
import io.swarmshop.app.sidebar.Sidebar;
import io.swarmshop.app.tuning.TuneDialog;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** One run on one instance, watched and steered. */
final class ExploreMode implements Mode {
    final RunBar runBar;
    final Dashboard dashboard;
    private final Session session;
    private final Node content;

    ExploreMode(
            Display display,
            Conversation conversation,
            ObjectProperty<Mode.Name> mode,
            InstanceActions instances,
            LessonBar lessonBar) {
        session = display.session();
        runBar = new RunBar(session, display.presentation());
        dashboard = new Dashboard(display, conversation, mode);
        lessonBar.fill().subscribe(dashboard::fillWith);
        VBox middle = new VBox(lessonBar, Nodes.growing(dashboard));
        middle.setMinSize(0, 0);
        Node left = display.presentation()
                .hiding(new HBox(Nodes.shownWhen(
                        display.presentation().inspectingProperty().not(),
                        new Sidebar(
                                session,
                                instances,
                                TuneDialog.action(display.session(), display.look(), conversation),
                                display.presentation().askedProperty()))));
        HBox both = new HBox(left, Nodes.growing(middle));
        both.setMinSize(0, 0);
        both.setPrefHeight(0);
        // Tab follows the order of the children.
        content = new VBox(Nodes.growing(both), new StatusBar(session, display.selection(), display.presentation()));
    }

    @Override
    public Node toolbar() {
        return runBar;
    }

    @Override
    public Node content() {
        return content;
    }

    @Override
    public void runOrPause() {
        session.transport().togglePlay();
    }

    @Override
    public void pulse(long now) {
        dashboard.pulse(now);
    }

    @Override
    public void leave() {
        session.playback().pause();
    }
}
