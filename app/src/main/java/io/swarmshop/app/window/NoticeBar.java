package io.swarmshop.app.window;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.session.Notices;
import java.util.Map;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows the current notice above the panes or the topmost dialog, until it is dismissed or outdated. */
final class NoticeBar extends HBox {
    private static final PseudoClass PROBLEM = PseudoClass.getPseudoClass("problem");
    private static final double TALLEST_TEXT = 120;

    NoticeBar(Notices notices) {
        getStyleClass().addAll("strip", "notice");
        FontIcon icon = new FontIcon();
        Label text = Nodes.growing(Nodes.paragraph(notices.current().map(Notices.Notice::text)));
        text.setId("notice");
        // A long message must not push the window's content out of sight.
        text.setMinHeight(USE_COMPUTED_SIZE);
        text.setMaxHeight(TALLEST_TEXT);
        setMinHeight(USE_PREF_SIZE);
        text.setMaxWidth(Double.MAX_VALUE);
        getChildren()
                .addAll(
                        icon,
                        text,
                        Nodes.shownWhen(
                                notices.current()
                                        .map(notice -> !notice.details().isEmpty()),
                                new Action("copy-details", "Copy the details", () -> Clipboard.getSystemClipboard()
                                                .setContent(Map.of(
                                                        DataFormat.PLAIN_TEXT,
                                                        notices.current()
                                                                .getValue()
                                                                .details())))
                                        .withIcon(Feather.COPY)
                                        .button()),
                        new Action("dismiss", "Dismiss", notices::dismiss)
                                .withIcon(Feather.X)
                                .iconButton());
        notices.current().subscribe(notice -> {
            pseudoClassStateChanged(PROBLEM, notice.isProblem());
            icon.setIconCode(notice.isProblem() ? Feather.ALERT_CIRCLE : Feather.INFO);
        });
        Nodes.shownWhen(text.visibleProperty(), this);
    }
}
