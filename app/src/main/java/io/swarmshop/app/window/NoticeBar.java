package io.swarmshop.app.window;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.session.Notices;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows the current notice above the panes, until it is dismissed or outdated. */
final class NoticeBar extends HBox {
    private static final PseudoClass PROBLEM = PseudoClass.getPseudoClass("problem");

    NoticeBar(Notices notices) {
        getStyleClass().addAll("strip", "notice");
        FontIcon icon = new FontIcon();
        Label text = Nodes.growing(Nodes.paragraph(notices.current().map(Notices.Notice::text)));
        text.setId("notice");
        text.setMaxWidth(Double.MAX_VALUE);
        getChildren()
                .addAll(
                        icon,
                        text,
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
