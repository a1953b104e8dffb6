package io.swarmshop.app.explain;

import atlantafx.base.controls.ProgressSliderSkin;
import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Panel;
import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.controls.Toggle;
import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.draw.Motion;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.export.WorkingPdf;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.session.Walkthrough;
import io.swarmshop.app.shell.Conversation;
import io.swarmshop.app.shell.Display;
import io.swarmshop.app.shell.Narrator;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.run.Explainer;
import io.swarmshop.run.Explanation;
import io.swarmshop.run.Plan;
import io.swarmshop.run.internal.RuleOutcome;
import io.swarmshop.search.Method;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The picked member's last step, chapter by chapter. It stays on the same chapter and page as the run moves on. */
public final class ExplainPanel extends Panel {
    private static final String WAITING =
            "The run is being repeated up to this step, to note what happens to the picked member.";

    /** On a projector, how much larger a working's sentence is set. */
    private static final double WORKING_TYPE = 1.25;

    private static final double NANOS_TO_MOVE = 2.5e9;

    private final Display display;
    private final Conversation conversation;
    private final Narrator<Story> narrator;
    private final PictureView view;
    private final HBox tabs = Nodes.styled(new HBox(), "chapters");
    private final Slider pages = Nodes.styled(Nodes.growing(new Slider(0, 1, 0)), Styles.SMALL);
    private final StringProperty position = new SimpleStringProperty("");
    private final Walkthrough walk;
    private boolean showing;
    private Optional<DoubleFunction<Picture>> moving = Optional.empty();
    private long movingSince;
    private String shownText = "";

    public ExplainPanel(Display display, Conversation conversation, ObservableValue<Boolean> shown) {
        super("explain", "Explain");
        this.display = display;
        this.conversation = conversation;
        walk = display.session().walkthrough();
        ObservableValue<Boolean> ofRule = display.session().planProperty().map(RuleOutcome::isRule);
        titleProperty().bind(ofRule.map(rule -> rule ? "Working" : "Explain"));
        narrator = new Narrator<>(
                display.session(),
                display.selection(),
                conversation.notices(),
                shown,
                (frame, member) -> explainer -> Optional.of(Story.of(frame, explainer, member)));
        view = new PictureView(display.look(), WAITING);
        view.setId("explain-page");
        pages.setId("explain-pages");
        pages.setAccessibleText("Key, place or operation");
        pages.setSkin(new ProgressSliderSkin(pages));
        pages.setBlockIncrement(1);
        pages.setPrefWidth(110);
        pages.valueProperty().subscribe(() -> turnTo(Math.round((float) pages.getValue())));
        HBox turner = Nodes.growing(Nodes.row(
                new Action("explain-back", "Previous", pages::decrement)
                        .withIcon(Feather.CHEVRON_LEFT)
                        .iconButton(),
                pages,
                new Action("explain-next", "Next", pages::increment)
                        .withIcon(Feather.CHEVRON_RIGHT)
                        .iconButton(),
                Nodes.label(position, "muted", "page-number")));
        turner.visibleProperty().bind(position.isNotEmpty());
        turner.managedProperty().bind(turner.visibleProperty());
        // In a narrow pane the turner goes below the tabs.
        FlowPane bar = Nodes.styled(new FlowPane(8, 4, tabs, turner), "explain-bar");
        bar.setMinWidth(0);
        setBody(new VBox(Nodes.growing(view), bar));
        addTools(
                progress(),
                Nodes.shownWhen(
                        ofRule.map(rule -> !rule),
                        Nodes.row(
                                new Action("explain-previous-member", "Previous member", () -> pick(-1))
                                        .withIcon(Feather.ARROW_LEFT)
                                        .iconButton(),
                                new Action("explain-next-member", "Next member", () -> pick(1))
                                        .withIcon(Feather.ARROW_RIGHT)
                                        .iconButton())));
        narrator.story.subscribe(any -> show());
        narrator.busy.subscribe(any -> show());
        walk.movesProperty().subscribe(any -> show());
        display.presentation().onProperty().subscribe(on -> {
            if (on && RuleOutcome.isRule(display.session().plan())) walk.begin("", false);
            show();
        });
        // A presentation builds a rule's schedule before the class. At a desk, the result comes first.
        display.session()
                .planProperty()
                .map(plan -> List.of(
                        plan.instance(),
                        RuleOutcome.isRule(plan) ? plan.method() : plan.method().family()))
                .subscribe(any ->
                        walk.begin("", !display.presentation().onProperty().get()));
    }

    public void pulse() {
        narrator.pulse();
        if (moving.isEmpty()) return;
        double progress = Math.min(1, (double) (System.nanoTime() - movingSince) / NANOS_TO_MOVE);
        view.show(moving.get().apply(progress));
        if (progress == 1) moving = Optional.empty();
    }

    public static Toggle toggle(Session session) {
        return new Toggle(
                "explaining",
                "Explain a step",
                Feather.BOOK_OPEN,
                "Shortcut+E",
                session.explainingProperty(),
                session.planProperty()
                        .map(plan -> RuleOutcome.isRule(plan) || plan.method().family() == Method.Family.TREE));
    }

    /** The page that the pane would open on, or a working's last, for a slide. */
    public static Figure still(Frame frame, int member, String part) {
        try (Explainer explainer = new Explainer(frame.plan())) {
            Story story = Story.of(
                    frame, explainer, member < frame.snapshot().members().size() ? member : Selection.NONE);
            Chapter chapter = story.chapters().stream()
                    .filter(each -> each.title().equalsIgnoreCase(part))
                    .findFirst()
                    .orElseGet(story::opening);
            return new Figure(
                    chapter.title(),
                    story.heading(),
                    new PagePicture(
                            story.pseudocode(),
                            chapter.page(chapter instanceof WorkingChapter ? chapter.pages() - 1 : 0),
                            1.5),
                    860,
                    320);
        }
    }

    public ObservableValue<Optional<Explanation>> explanationProperty() {
        return narrator.story.map(story -> story.map(Story::explanation));
    }

    @Override
    public Figure figure(String subject) {
        return new Figure(subject, narrator.story.get().map(Story::heading).orElse(""), view.picture(), 860, 320);
    }

    @Override
    public List<Action> exports() {
        return List.of(new Action("export-working", "A rule's whole working as PDF…", () -> {
                    Plan plan = display.session().plan();
                    conversation.save(
                            "Export the working",
                            plan.instance().name() + "-" + plan.method().id() + ".pdf",
                            file -> SafeFiles.write(file, WorkingPdf.of(plan)));
                })
                .disabledWhen(display.session()
                        .planProperty()
                        .map(plan -> plan.method().family() != Method.Family.RULE)));
    }

    /** Only a paused run waits for its story; a playing one is told as far as it has been repeated. */
    private Node progress() {
        ProgressBar bar = Nodes.styled(new ProgressBar(), Styles.SMALL);
        bar.setAccessibleText("Progress of the repeat");
        bar.progressProperty().bind(narrator.shareRepeated);
        Action cancel = new Action("explain-cancel", "Cancel", () -> display.session()
                .explainingProperty()
                .set(false));
        return Nodes.shownWhen(
                narrator.busy.flatMap(
                        busy -> display.session().playback().playingProperty().map(playing -> busy && !playing)),
                Nodes.row(bar, Nodes.styled(cancel.button(), Styles.SMALL, Styles.FLAT, "status-button")));
    }

    private void pick(int offset) {
        display.session().frame().ifPresent(frame -> display.selection()
                .memberProperty()
                .set(Math.floorMod(
                        narrator.story
                                        .get()
                                        .map(story -> story.explanation().member())
                                        .orElse(0)
                                + offset,
                        frame.snapshot().members().size())));
    }

    private void turnTo(int page) {
        if (showing) return;
        display.selection().lookedCloser();
        walk.turnTo(page);
    }

    private void show() {
        showing = true;
        showHeading();
        Optional<Story> told = narrator.story.get();
        walk.describe(
                told.map(Story::stages).orElse(List.of()),
                told.map(story -> story.chapters().indexOf(story.opening())).orElse(0),
                told.map(story -> story.explanation().step()).orElse(0L),
                !narrator.busy.get());
        narrator.story.get().ifPresentOrElse(this::show, () -> {
            tabs.getChildren().clear();
            moving = Optional.empty();
            position.set("");
            display.selection().sketchProperty().set(Optional.empty());
            view.show(Picture.saying(
                    RuleOutcome.isRule(display.session().plan()) ? "The rule is being applied." : WAITING));
        });
        showing = false;
    }

    private void showHeading() {
        boolean lags = narrator.busy.get()
                && !display.session().playback().playingProperty().getValue();
        subtitleProperty()
                .set(narrator.story
                        .get()
                        .map(story -> story.heading() + (lags ? " (catching up…)" : ""))
                        .orElse(""));
    }

    private void show(Story story) {
        Chapter chapter = story.chapters().get(walk.stage());
        showTabs(
                story.chapters().size() > 1
                        ? story.chapters().stream().map(Chapter::title).toList()
                        : List.of(),
                chapter.title());
        int number = walk.page();
        pages.setMax(Math.max(1, chapter.pages() - 1));
        if (!pages.isValueChanging()) pages.setValue(number);
        position.set(chapter.pages() > 1 ? chapter.pageNoun() + " " + (number + 1) + " of " + chapter.pages() : "");
        Chapter.Page page = chapter.page(number);
        view.setAccessibleText(page.text());
        boolean presented = display.presentation().onProperty().get();
        DoubleFunction<Picture> picture = progress -> new PagePicture(
                        story.pseudocode(),
                        page,
                        display.presentation().largestTable() / (presented ? WORKING_TYPE : 1),
                        progress)
                .magnified(presented && chapter instanceof WorkingChapter ? WORKING_TYPE : 1);
        if (!page.text().equals(shownText)) movingSince = System.nanoTime();
        shownText = page.text();
        moving = Optional.of(picture)
                .filter(any -> page.picture() instanceof Motion
                        && !display.session().playback().playingProperty().getValue());
        view.show(picture.apply(1));
        pulse();
        display.selection()
                .sketchProperty()
                .set(
                        chapter instanceof WorkingChapter working
                                ? working.sketch(story.frame(), number)
                                : Optional.empty());
    }

    /** The buttons are kept while their titles are, so that they keep the keyboard's focus. */
    private void showTabs(List<String> titles, String open) {
        if (!titles.equals(tabs.getChildren().stream().map(Node::getUserData).toList()))
            tabs.getChildren().setAll(titles.stream().map(this::tab).toList());
        for (Node tab : tabs.getChildren()) ((ToggleButton) tab).setSelected(open.equals(tab.getUserData()));
    }

    private ToggleButton tab(String title) {
        ToggleButton tab = new ToggleButton(title);
        tab.setUserData(title);
        tab.setMinWidth(USE_PREF_SIZE);
        tab.setOnAction(event -> {
            walk.open(title);
        });
        return tab;
    }
}
