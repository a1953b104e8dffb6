package io.swarmshop.app.gantt;

import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Panel;
import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.draw.TablePicture;
import io.swarmshop.app.shell.Panes;
import io.swarmshop.app.shell.Presentation;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.HBox;

/** The figures of the jobs and of the machines, under the chart that they select along with. */
final class TablesPanel extends Panel {
    private final GanttModel model;

    TablesPanel(GanttModel model, Presentation presentation, Runnable selected) {
        super(Panes.TABLES, "Jobs and machines");
        this.model = model;
        ObservableValue<Boolean> shown = presentation.shownProperty().map(ids -> ids.contains(Panes.TABLES));
        shown.subscribe(now -> {
            if (!now || isFilled()) return;
            // In a projector's type, one table takes the whole width.
            setBody(Nodes.styled(
                    new HBox(
                            new FigureTable(model, false, shown, selected),
                            presentation.hiding(new FigureTable(model, true, shown, selected))),
                    "figure-tables"));
        });
        coverWhile(model.isSecret.flatMap(
                secret -> model.session.secretsProperty().map(secrets -> secret || secrets.hidesValues())));
    }

    @Override
    public Figure figure(String subject) {
        Optional<TablePicture> jobs =
                model.shown.get().map(shown -> FigureTable.pictureOf(shown.instance, shown.schedule));
        return new Figure(
                subject + ": Jobs",
                model.subtitle.get(),
                jobs.map(table -> table.filling(1).inset()).orElse(Picture.BLANK),
                760,
                (int) Math.min(
                        4000,
                        TablePicture.ROW
                                * (jobs.map(table -> table.rows().size()).orElse(0) + 2)));
    }
}
