package io.swarmshop.app.controls;

import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.theme.Look;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;

/** A pane that only shows a picture. */
public final class PicturePanel extends Panel {
    private final List<Action> exports = new ArrayList<>();

    public PicturePanel(String id, String title, Look look, ObservableValue<Picture> picture) {
        super(id, title);
        PictureView view = new PictureView(look, title);
        picture.subscribe(view::show);
        setBody(view);
    }

    /** Adds a way to export what it shows. */
    public void offer(Action export) {
        exports.add(export);
    }

    @Override
    public List<Action> exports() {
        return exports;
    }

    /** Sets the words beside its title. */
    public void describe(String subtitle) {
        subtitleProperty().set(subtitle);
    }
}
