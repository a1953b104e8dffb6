package io.swarmshop.app.sidebar;

import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Toolbars;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.instances.InstanceActions;
import io.swarmshop.app.session.Session;
import io.swarmshop.model.Instance;
import io.swarmshop.model.internal.ProblemKind;
import io.swarmshop.run.Plan;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The open instance, and the ways to another. */
public final class InstanceSection extends VBox {
    public InstanceSection(Session session, InstanceActions instances) {
        getStyleClass().add("section");
        ObservableValue<Instance> instance = session.planProperty().map(Plan::instance);
        Label name = Nodes.paragraph(instance.map(Instance::name), "instance-name");
        name.setId("instance-name");
        getChildren()
                .addAll(
                        Nodes.row(
                                Nodes.growing(new VBox(
                                        name,
                                        Nodes.paragraph(
                                                instance.map(now -> Words.unbroken(ProblemKind.of(now)
                                                                .title() + ", "
                                                        + now.sizeInWords().replaceAll(", (1 machine|no wait)$", ""))),
                                                "muted"),
                                        new GrahamLine(session.planProperty()))),
                                instances.edit().withIcon(Feather.EDIT).iconButton()),
                        Nodes.evenRow(
                                instances.browse().button(),
                                instances.openFile().button(),
                                instances.generate().button()));
        Toolbars.oneStop(this);
    }
}
