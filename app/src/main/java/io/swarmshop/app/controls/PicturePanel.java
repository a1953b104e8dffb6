package io.swarmshop.app.controls;

import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.theme.Look;
import javafx.beans.value.ObservableValue;

/** A pane that only shows a picture. */
public final class PicturePanel extends Panel {
    public PicturePanel(String id, String title, Look look, ObservableValue<Picture> picture) {
        super(id, title);
        PictureView view = new PictureView(look, title);
        picture.subscribe(view::show);
        setBody(view);
    }
}
