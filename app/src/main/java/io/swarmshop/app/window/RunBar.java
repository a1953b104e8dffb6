package io.swarmshop.app.window;

import atlantafx.base.controls.ProgressSliderSkin;
import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Toolbars;
import io.swarmshop.app.explain.ExplainPanel;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.session.Speed;
import io.swarmshop.app.shell.Presentation;
import io.swarmshop.app.sidebar.PresentedSliders;
import io.swarmshop.app.sidebar.SeedField;
import io.swarmshop.run.internal.RuleOutcome;
import java.util.List;
import javafx.beans.property.IntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** Run, step, reset, speed and seed. */
final class RunBar extends HBox {

    private final List<Action> actions;
    private final Button run;

    RunBar(Session session, Presentation presentation) {
        getStyleClass().add("row");
        ObservableValue<Boolean> playing = session.transport().playingProperty();
        Action play = new Action("run", "Run", session.transport()::togglePlay)
                .withShortcut("F5")
                .showing(
                        playing.map(now -> now ? "Pause" : "Run"),
                        playing.map(now -> now ? Feather.PAUSE : Feather.PLAY));
        Action step = new Action("step", "Step", session.transport()::stepForward)
                .withIcon(Feather.SKIP_FORWARD)
                .withShortcut("F8")
                .disabledWhen(session.frameProperty().map(frame -> frame.filter(
                                shown -> shown.snapshot().isFinal() && !RuleOutcome.isRule(shown.plan()))
                        .isPresent()));
        Action reset = new Action("reset", "Reset", session.transport()::reset)
                .withIcon(Feather.ROTATE_CCW)
                .withShortcut("Shift+F5");

        IntegerProperty speed = session.playback().speedProperty();
        actions = List.of(
                step,
                new Action("step-back", "Step back", session.transport()::stepBack).withShortcut("Shift+F8"),
                reset,
                new Action("faster", "Faster", () -> speed.set(speed.get() + 1))
                        .withShortcut("F7")
                        .disabledWhen(speed.isEqualTo(Speed.FLAT_OUT)),
                new Action("slower", "Slower", () -> speed.set(speed.get() - 1))
                        .withShortcut("F6")
                        .disabledWhen(speed.isEqualTo(0)),
                new Action("defaults", "Restore the default settings", session::restoreDefaults));
        run = Nodes.styled(play.button(), Styles.ACCENT, "run-button");
        Label pace = Nodes.label(speed.map(stop -> Speed.inWords(stop.intValue())), "muted");
        pace.setStyle("-fx-pref-width: 6.5em");
        HBox buttons = Toolbars.oneStop(Nodes.row(
                run,
                step.button(),
                reset.button(),
                presentation.hiding(ExplainPanel.toggle(session).button("Explain"))));
        getChildren()
                .addAll(
                        buttons,
                        Nodes.gap(),
                        presentation.hiding(Nodes.row(Nodes.shownWhen(
                                session.planProperty().map(plan -> !RuleOutcome.isRule(plan)),
                                Nodes.row(Nodes.label("Speed"), speedSlider(speed), pace, new SeedField(session))))),
                        Nodes.growing(new PresentedSliders(session, presentation)));
    }

    List<Action> actions() {
        return actions;
    }

    void focusRun() {
        run.requestFocus();
    }

    private static Slider speedSlider(IntegerProperty speed) {
        Slider slider = Nodes.styled(new Slider(0, Speed.FLAT_OUT, speed.get()), Styles.SMALL);
        slider.setId("speed");
        slider.setAccessibleText("Speed");
        slider.setSkin(new ProgressSliderSkin(slider));
        slider.setMajorTickUnit(1);
        slider.setMinorTickCount(0);
        slider.setBlockIncrement(1);
        slider.setSnapToTicks(true);
        slider.valueProperty().subscribe(position -> speed.set(Math.round(position.floatValue())));
        speed.subscribe(stop -> {
            if (!slider.isValueChanging()) slider.setValue(stop.intValue());
        });
        return slider;
    }
}
