package io.swarmshop.app.rules;

import io.swarmshop.app.controls.Panel;
import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.shell.Display;
import io.swarmshop.app.shell.Panes;
import io.swarmshop.model.Instance;
import io.swarmshop.run.Plan;
import java.util.List;
import java.util.Set;
import javafx.beans.value.ObservableValue;

/** The instance's data, beside a rule's working. */
public final class DataPanel extends Panel {
    public DataPanel(Display display, ObservableValue<Boolean> shown) {
        super(Panes.DATA, "Data");
        PictureView view = new PictureView(display.look(), "Table of the jobs");
        ObservableValue<Instance> instance = display.session().planProperty().map(Plan::instance);
        Runnable draw = () -> {
            if (!shown.getValue()) return;
            Instance now = display.session().plan().instance();
            int job = display.selection().jobProperty().get();
            subtitleProperty().set(now.name() + ", " + now.sizeInWords());
            view.show(InstanceTable.of(now, job == Selection.NONE ? Set.of() : Set.of(job))
                    .filling(display.presentation().largestTable())
                    .inset());
        };
        for (ObservableValue<?> each : List.of(
                shown,
                instance,
                display.selection().jobProperty(),
                display.presentation().onProperty())) each.subscribe(any -> draw.run());
        setBody(view);
    }
}
