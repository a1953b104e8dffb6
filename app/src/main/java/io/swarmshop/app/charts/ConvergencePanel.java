package io.swarmshop.app.charts;

import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Glossary;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Panel;
import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.document.KeptResult;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.OptimumSearch;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.theme.Look;
import io.swarmshop.model.internal.Traits;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;

/** The course of the run, and the search for the optimum to measure it against. */
public final class ConvergencePanel extends Panel {
    private final Action find;
    private final Action showFound;

    public ConvergencePanel(Session session, Look look) {
        super("convergence", "Convergence");
        PictureView view = new PictureView(look, "Chart of the best value, the mean and the diversity over the steps");
        setBody(view);
        setNumbers(() -> session.frame().map(ConvergenceChart::numbers).orElse(List.of()));
        ObservableValue<Boolean> open = session.secretsProperty().map(secrets -> !secrets.hidesAny());
        ObservableValue<Boolean> mayProve = open.flatMap(may -> session.planProperty()
                .map(plan -> may && Traits.of(plan.instance()).isScheduled()));
        OptimumSearch proof = session.optimum();
        Runnable draw = () -> {
            Optional<Frame> frame = session.frame();
            view.show(frame.map(shown -> ConvergenceChart.picture(
                            shown,
                            session.timeline().otherCourses(shown),
                            open.getValue() ? proof.boundFor(shown) : KeptResult.NO_BOUND,
                            session.history().before(shown)))
                    .orElse(Picture.BLANK));
        };
        session.frameProperty().subscribe(any -> draw.run());
        proof.knownProperty().subscribe(draw);
        captionProperty()
                .bind(session.planProperty().map(plan -> plan.hasFront() ? Glossary.meaningsIn("hypervolume") : ""));
        ObservableValue<Boolean> searching = proof.searchingProperty();
        find = new Action("find-optimum", "", proof::toggle)
                .withShortcut("F9")
                .showing(
                        searching.map(now -> now ? "Stop searching" : "Find the optimum"),
                        searching.map(now -> now ? Feather.STOP_CIRCLE : Feather.TARGET))
                .disabledWhen(mayProve.flatMap(may -> proof.knownProperty().map(any -> !may || proof.hasOptimum())));
        showFound = new Action(
                        "show-optimum",
                        "Show the solver's schedule",
                        () -> proof.knownProperty().getValue().found().ifPresent(session::show))
                .disabledWhen(open.flatMap(may ->
                        proof.knownProperty().map(known -> !may || known.found().isEmpty())));
        addTools(Nodes.shownWhen(mayProve, Nodes.styled(find.button(), Styles.SMALL, Styles.FLAT)));
        getChildren().add(progress(proof));
    }

    /** For the Run menu. */
    public List<Action> actions() {
        return List.of(find, showFound);
    }

    private Node progress(OptimumSearch proof) {
        StringBinding words =
                Bindings.createStringBinding(proof::inWords, proof.knownProperty(), proof.searchingProperty());
        Label state = Nodes.growing(Nodes.paragraph(words));
        state.setId("proof-state");
        state.setMaxWidth(Double.MAX_VALUE);
        Button show = Nodes.styled(showFound.button(), Styles.SMALL, Styles.FLAT, Styles.ACCENT);
        show.textProperty().unbind();
        show.setText("Show schedule");
        return Nodes.shownWhen(state.visibleProperty(), Nodes.styled(Nodes.row(state, show), "proof-bar"));
    }
}
