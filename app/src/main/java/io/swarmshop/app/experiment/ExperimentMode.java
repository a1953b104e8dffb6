package io.swarmshop.app.experiment;

import io.swarmshop.app.shell.Mode;
import io.swarmshop.app.shell.Workbench;
import io.swarmshop.run.Contender;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.HBox;

public final class ExperimentMode implements Mode {
    public ExperimentMode(Workbench bench) {}

    public void repeat(List<Contender> contenders, long evaluations) {}

    @Override
    public Node toolbar() {
        return new HBox();
    }

    @Override
    public Node content() {
        return new HBox();
    }

    @Override
    public void runOrPause() {}
}
