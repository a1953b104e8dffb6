package io.swarmshop.app.race;

import atlantafx.base.theme.Styles;
import io.swarmshop.app.charts.ChartStyle;
import io.swarmshop.app.contest.ContenderList;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.ParameterForm;
import io.swarmshop.app.controls.PicturePanel;
import io.swarmshop.app.document.RaceSetup;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.export.ExportActions;
import io.swarmshop.app.gantt.SchedulePictures;
import io.swarmshop.app.instances.InstanceActions;
import io.swarmshop.app.session.Race;
import io.swarmshop.app.shell.Conversation;
import io.swarmshop.app.shell.Display;
import io.swarmshop.app.shell.Explorer;
import io.swarmshop.app.shell.Mode;
import io.swarmshop.app.sidebar.InstanceSection;
import io.swarmshop.app.sidebar.ObjectivePicker;
import io.swarmshop.app.sidebar.SeedField;
import io.swarmshop.app.swarm.SwarmPanel;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.parameter.Settings;
import io.swarmshop.run.Contender;
import io.swarmshop.run.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Two to four methods on one instance with equal evaluations: their swarms side by side, one chart and a leader board. */
public final class RaceMode implements Mode {
    /** Sets up the same comparison over many seeds. */
    public interface Repeater {
        void repeat(List<Contender> contenders, long evaluations);
    }

    private static final double LONGEST_PULSE = 0.25;

    private final Display display;
    private final Conversation conversation;
    private final Explorer explorer;
    private final RaceModel model;
    private final List<SwarmPanel> swarms = new ArrayList<>();
    private final InstanceActions instances;
    private final Repeater repeater;
    private final BooleanProperty hurrying = new SimpleBooleanProperty();
    private boolean shown;
    private long lastPulse;

    public RaceMode(
            Display display,
            Conversation conversation,
            Explorer explorer,
            InstanceActions instances,
            Repeater repeater) {
        this.display = display;
        this.conversation = conversation;
        this.explorer = explorer;
        this.instances = instances;
        this.repeater = repeater;
        model = new RaceModel(display.session(), conversation.notices());
        display.session().watch(now -> List.of(now.plan(), now.race())).subscribe(any -> {
            if (shown) model.prepare();
        });
    }

    @Override
    public Node toolbar() {
        Action run = new Action("race-run", "Run", model::togglePlay)
                .showing(
                        model.playing.map(now -> now ? "Pause" : "Race"),
                        model.playing.map(now -> now ? Feather.PAUSE : Feather.PLAY));
        CheckBox flatOut = new CheckBox("Flat out");
        flatOut.setId("race-flat-out");
        flatOut.selectedProperty().bindBidirectional(hurrying);
        return Nodes.row(
                Nodes.styled(run.button(), Styles.ACCENT, "run-button"),
                new Action("race-reset", "Reset", model::reset)
                        .withIcon(Feather.ROTATE_CCW)
                        .button(),
                Nodes.gap(),
                flatOut,
                Nodes.gap(),
                new SeedField(display.session()));
    }

    @Override
    public Node content() {
        Action repeat = new Action(
                "race-repeat",
                "Repeat over many seeds",
                () -> repeater.repeat(
                        model.setup.get().contenders(), model.setup.get().evaluations()));
        return new BorderPane(panes(repeat), null, null, null, sidebar());
    }

    @Override
    public void runOrPause() {
        model.togglePlay();
    }

    @Override
    public void pulse(long now) {
        model.pulse(hurrying.get() ? Race.SECONDS_TO_WATCH : Math.min(LONGEST_PULSE, (double) (now - lastPulse) / 1e9));
        lastPulse = now;
        swarms.forEach(swarm -> swarm.pulse(now));
    }

    @Override
    public void enter() {
        shown = true;
        model.prepare();
    }

    @Override
    public void leave() {
        shown = false;
        model.rest();
    }

    @Override
    public void close() {
        model.close();
    }

    private String subject() {
        Plan plan = display.session().plan();
        return plan.instance().name() + " (race, seed " + plan.seed() + ")";
    }

    private Node sidebar() {
        ParameterForm budget = new ParameterForm((parameter, value) -> model.setBudget((long) value));
        model.setup.subscribe(now -> budget.display(
                Settings.of(List.of(RaceSetup.BUDGET)).with(RaceSetup.BUDGET, (double) now.evaluations()),
                parameter -> ""));
        VBox choices = new VBox(
                new InstanceSection(display.session(), instances),
                new ObjectivePicker(display.session()),
                Nodes.section(
                        Nodes.label("Contenders", "heading"),
                        new ContenderList(
                                display.look(),
                                conversation.dialogs(),
                                model.setup.map(RaceSetup::contenders),
                                model::setContenders,
                                RaceSetup.FEWEST,
                                RaceSetup.MOST,
                                () -> display.session().plan().instance(),
                                display.session()::suitingMethods)),
                budget);
        return display.presentation()
                .hiding(Nodes.styled(
                        new VBox(Nodes.growing(Nodes.scrolling(Nodes.styled(choices, "sidebar-content")))), "sidebar"));
    }

    private Node panes(Action repeat) {
        HBox lanes = new HBox();
        for (int index = 0; index < RaceSetup.MOST; index++) {
            int lane = index;
            ObservableValue<Optional<RaceModel.Standing>> standing =
                    model.standings.map(all -> all.stream().skip(lane).findFirst());
            SwarmPanel swarm = SwarmPanel.ofLane(
                    standing.map(now -> now.map(RaceModel.Standing::frame)),
                    standing.map(now -> now.map(RaceModel.Standing::name).orElse("")),
                    frame -> SchedulePictures.pictureOf(frame.plan().instance(), frame.bestSchedule()),
                    display.look());
            swarm.setPrefWidth(1);
            swarms.add(swarm);
            lanes.getChildren().add(Nodes.shownWhen(standing.map(Optional::isPresent), Nodes.growing(swarm)));
        }
        PicturePanel chart = new PicturePanel(
                "race-chart",
                "Convergence",
                display.look(),
                model.standings.map(
                        all -> all.isEmpty() ? Picture.BLANK : ChartStyle.picture(theme -> RaceChart.of(all, theme))));
        chart.setNumbers(() -> RaceExports.numbers(model.standings.get()));
        chart.offer(new Action("race-gif", "The whole race as an animated GIF…", () -> {
                    List<RaceModel.Standing> standings = model.standings.get();
                    conversation.save(
                            "Export the race",
                            ExportActions.fileName(subject(), ".gif"),
                            file -> SafeFiles.write(file, RaceExports.gif(standings)));
                })
                .disabledWhen(model.standings.map(List::isEmpty)));
        new ExportActions(display.presentation(), conversation, chart, this::subject).install();
        SplitPane lower =
                new SplitPane(chart, new LeaderBoard(display.look(), conversation.dialogs(), explorer, model, repeat));
        lower.setDividerPositions(0.62);
        SplitPane whole = new SplitPane(lanes, lower);
        whole.setOrientation(Orientation.VERTICAL);
        return whole;
    }
}
