package io.swarmshop.app.scenery;

import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Panel;
import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Playback;
import io.swarmshop.app.session.Secrets;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.session.Speed;
import io.swarmshop.app.shell.Display;
import io.swarmshop.app.shell.Narrator;
import io.swarmshop.app.shell.Panes;
import io.swarmshop.common.InputException;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Point;
import io.swarmshop.run.Explanation;
import io.swarmshop.run.Plan;
import io.swarmshop.search.Method;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** The run in its {@link Scenery}. The arrow keys choose a member. */
public final class ScenePanel extends Panel {
    private record Told(Frame frame, Explanation explanation) {}

    private final Display display;
    private final Notices notices;
    private final PictureView view;
    private final HBox tools = Nodes.row();
    private final HBox body;
    private final Film film = new Film(this::repaint);
    private final Narrator<Told> narrator;
    private final ObservableValue<Boolean> shown;
    private final ObservableValue<Boolean> narrating;
    private @Nullable Hands hands;

    public ScenePanel(Display display, Notices notices, ObservableValue<Boolean> shown) {
        super(Panes.SCENE, "Hills or map");
        this.display = display;
        this.notices = notices;
        this.shown = shown;
        Session session = display.session();
        view = new PictureView(display.look(), "The search on its hills or its map. The arrow keys choose a member.");
        view.setId("scene-view");
        view.setFocusTraversable(true);
        view.hideFiguresWhile(session.secretsProperty().map(Secrets::hidesRunValues));
        view.setOnMousePressed(press -> handle(now -> {
            view.requestFocus();
            now.press(new Point(press.getX(), press.getY()), size(), press.isSecondaryButtonDown());
        }));
        view.setOnMouseDragged(drag -> handle(now -> now.drag(new Point(drag.getX(), drag.getY()), size())));
        view.setOnMouseReleased(release -> handle(now -> now.release(!release.isStillSincePress())));
        view.setOnKeyPressed(this::chooseByKey);
        body = new HBox(Nodes.growing(view));
        setBody(body);
        addTools(tools);
        narrating = shown.flatMap(on -> session.explainingProperty()
                .flatMap(explaining -> session.planProperty().flatMap(plan -> display.selection()
                        .memberProperty()
                        .map(member -> on
                                && List.of(Method.Family.PSO, Method.Family.ACO)
                                        .contains(plan.method().family())
                                && (explaining || member.intValue() != Selection.NONE)))));
        narrator = new Narrator<>(
                display.session(),
                display.selection(),
                notices,
                narrating,
                (frame, member) -> explainer -> Optional.of(new Told(
                        frame,
                        explainer.explain(
                                frame.snapshot(),
                                member == Selection.NONE ? explainer.tellingMember(frame.snapshot()) : member))));
        session.planProperty().map(Plan::instance).subscribe(this::setScene);
        for (ObservableValue<?> each : List.of(session.frameProperty(), narrator.story, narrating, shown))
            each.subscribe(any -> follow());
        for (ObservableValue<?> each : List.of(
                session.heldProperty(),
                display.selection().memberProperty(),
                session.walkthrough().movesProperty(),
                session.playback().playingProperty())) each.subscribe(this::repaint);
    }

    public void pulse() {
        film.pulse();
    }

    public void addSidePane(Node pane) {
        body.getChildren().add(pane);
    }

    @Override
    public Figure figure(String subject) {
        return new Figure(subject, subtitleProperty().get(), view.picture(), 640, 640);
    }

    private void setScene(Instance instance) {
        Optional<Scenery> scenery = Scenery.of(instance);
        hands = scenery.map(each -> each.hands(display, notices, film)).orElse(null);
        titleProperty().set(scenery.map(Scenery::title).orElse("Hills or map"));
        tools.getChildren().setAll(hands == null ? List.of() : hands.tools());
        film.clear();
    }

    /** With a member chosen, a frame waits for its notes, so that the two always belong together. */
    private void follow() {
        Session session = display.session();
        Frame frame = session.frame().filter(any -> shown.getValue()).orElse(null);
        if (frame == null
                || hands == null
                || !frame.plan().instance().equals(session.plan().instance())) {
            film.clear();
            return;
        }
        Optional<Told> told = narrator.story
                .get()
                .filter(each -> narrating.getValue() && each.frame().continues(frame));
        Playback playback = session.playback();
        film.add(
                told.map(Told::frame).orElse(frame),
                told.map(Told::explanation),
                hands.seconds(
                        playback.playingProperty().getValue()
                                ? 1
                                        / Speed.stepsPerSecond(
                                                playback.speedProperty().get())
                                : Double.POSITIVE_INFINITY));
    }

    private void repaint() {
        if (hands == null) return;
        Session session = display.session();
        view.show(hands.picture());
        captionProperty().set(hands.caption());
        subtitleProperty()
                .set(
                        session.secretsProperty().get().hidesRunValues()
                                ? ""
                                : session.heldProperty()
                                        .getValue()
                                        .map(held -> held.name() + ": "
                                                + held.describe(session.plan().objective()))
                                        .or(() -> film.last()
                                                .map(frame -> "Best: "
                                                        + frame.describe(frame.snapshot()
                                                                        .best()
                                                                        .value())
                                                                .toLowerCase(Locale.ROOT)))
                                        .orElse(""));
    }

    private void handle(Consumer<Hands> gesture) {
        try {
            if (hands != null) gesture.accept(hands);
        } catch (InputException refusal) {
            notices.problem(refusal);
        }
        repaint();
    }

    private Point size() {
        return new Point(view.getWidth(), view.getHeight());
    }

    private void chooseByKey(KeyEvent key) {
        IntegerProperty member = display.selection().memberProperty();
        int count = film.last().map(frame -> frame.dots().size()).orElse(0);
        int way = key.getCode() == KeyCode.RIGHT ? 1 : key.getCode() == KeyCode.LEFT ? -1 : 0;
        if (way != 0 && count > 0) member.set(Math.floorMod(Math.max(member.get(), -way) + way, count));
        else if (key.getCode() == KeyCode.ESCAPE && member.get() != Selection.NONE) member.set(Selection.NONE);
        else return;
        key.consume();
    }
}
