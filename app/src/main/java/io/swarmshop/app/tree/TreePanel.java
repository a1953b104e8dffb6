package io.swarmshop.app.tree;

import io.swarmshop.algorithm.internal.BranchAndBound;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Panel;
import io.swarmshop.app.controls.PicturePanel;
import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Conversation;
import io.swarmshop.app.shell.Display;
import io.swarmshop.app.shell.Narrator;
import io.swarmshop.app.shell.Panes;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.parameter.Settings;
import io.swarmshop.run.Explainer;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.search.Method;
import io.swarmshop.tree.internal.NodeWorking;
import io.swarmshop.tree.internal.SearchTree;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyEvent;

/** The tree of branch and bound as it grows, with a second pane for the chosen node. */
public final class TreePanel extends Panel {
    /** @param others the counts under the other settings, once the tree is finished */
    private record Grown(Frame frame, SearchTree tree, String others) {}

    private static final int FOLLOWING = -1;
    private static final int MOST_COUNTED = 20_000;

    private final Session session;
    private final Selection selection;
    private final Conversation conversation;
    private final Narrator<Grown> narrator;
    private final PictureView view;
    private final ObjectProperty<Picture> nodePicture = new SimpleObjectProperty<>(Picture.BLANK);
    private final PicturePanel node;
    private int chosen = FOLLOWING;

    public TreePanel(Display display, Conversation conversation, ObservableValue<Boolean> shown) {
        super(Panes.TREE, "Tree");
        this.session = display.session();
        this.selection = display.selection();
        this.conversation = conversation;
        view = new PictureView(display.look(), "The search tree. The arrow keys move from node to node.");
        view.setId("tree-view");
        view.setFocusTraversable(true);
        view.setOnMouseClicked(click -> {
            view.requestFocus();
            layoutShown().ifPresent(layout -> layout.at(click.getX(), click.getY())
                    .ifPresent(box -> open(layout, box.entry().number())));
        });
        view.setOnKeyPressed(this::move);
        node = new PicturePanel(Panes.NODE, "Node", display.look(), nodePicture);
        narrator = new Narrator<>(
                display.session(),
                display.selection(),
                conversation.notices(),
                shown,
                (frame, member) -> explainer ->
                        explainer.tree(frame.snapshot()).map(tree -> new Grown(frame, tree, othersAfter(frame))));
        narrator.story.subscribe((before, now) -> {
            if (!before.map(grown -> grown.tree.size()).equals(now.map(grown -> grown.tree.size()))) chosen = FOLLOWING;
            show();
        });
        setBody(view);
        show();
    }

    /** The pane of the chosen node. */
    public Panel nodePane() {
        return node;
    }

    /** The tree of a frame, or its latest node, for a slide. */
    public static Picture still(Frame frame, boolean ofNode) {
        TreePicture picture = pictureOf(frame.plan(), frame.snapshot());
        return ofNode ? new NodePicture(frame.plan().instance(), picture.workingOf(picture.chosen())).inset() : picture;
    }

    static TreePicture pictureOf(Plan plan, Snapshot snapshot) {
        try (Explainer explainer = new Explainer(plan)) {
            SearchTree tree = explainer.tree(snapshot).orElseThrow();
            return new TreePicture(plan, tree, focusOf(tree, snapshot));
        }
    }

    /** "depth first with the strong bound". */
    static String settingsOf(Settings settings) {
        return settings.text(BranchAndBound.ORDER).replace('-', ' ') + " with the "
                + settings.text(BranchAndBound.BOUND) + " bound";
    }

    @Override
    public List<Action> exports() {
        return List.of(new Action("export-tree", "The whole working as PDF…", () -> {
                    Plan plan = session.plan();
                    conversation.save(
                            "Export the working",
                            plan.instance().name() + "-bnb.pdf",
                            file -> SafeFiles.write(file, TreePdf.of(plan)));
                })
                .disabledWhen(session.planProperty().map(plan -> plan.method().family() != Method.Family.TREE)));
    }

    private static String othersAfter(Frame frame) {
        Plan plan = frame.plan();
        if (!frame.snapshot().isFinal()
                || frame.snapshot().provenBound() < frame.snapshot().best().value()
                || frame.snapshot().evaluations() > MOST_COUNTED) return "";
        return Stream.of(BranchAndBound.BOUND, BranchAndBound.ORDER)
                .map(parameter -> {
                    Settings other =
                            plan.settings().with(parameter, 1 - plan.settings().number(parameter));
                    long nodes = Search.solve(
                                    plan.withSettings(other).withLimits(Limits.NONE.withEvaluations(MOST_COUNTED)))
                            .evaluations();
                    return Words.capitalised(settingsOf(other)) + " needs " + (nodes < MOST_COUNTED ? "" : "at least ")
                            + Words.grouped(nodes) + ".";
                })
                .collect(Collectors.joining(" ", " ", ""));
    }

    private static int focusOf(SearchTree tree, Snapshot snapshot) {
        return snapshot.isFinal() ? tree.best() : tree.latest();
    }

    /** A second click on a node brings out a child that has no room. */
    private void open(TreeLayout layout, int number) {
        boolean isChosen = view.picture() instanceof TreePicture picture && picture.chosen() == number;
        choose(layout.childrenOf(number).stream()
                .filter(child -> isChosen && !layout.boxes.containsKey(child))
                .findFirst()
                .orElse(number));
    }

    private void choose(int number) {
        chosen = number;
        selection.lookedCloser();
        show();
    }

    private void show() {
        Grown grown = narrator.story.get().orElse(null);
        if (grown == null) {
            view.show(Picture.saying("The tree appears with its first node."));
            nodePicture.set(Picture.saying("A node's bound is worked out here."));
            return;
        }
        Snapshot snapshot = grown.frame.snapshot();
        TreePicture picture = new TreePicture(
                grown.frame.plan(),
                grown.tree,
                chosen == FOLLOWING || chosen >= grown.tree.entries().size() ? focusOf(grown.tree, snapshot) : chosen);
        view.show(picture);
        NodeWorking working = picture.workingOf(picture.chosen());
        node.titleProperty().set("Node " + (picture.chosen() + 1));
        node.describe(working.branching().inWords(working.entry().node().path()));
        nodePicture.set(new NodePicture(grown.frame.plan().instance(), working).inset());
        long nodes = snapshot.evaluations();
        boolean isProven = snapshot.provenBound() >= snapshot.best().value();
        subtitleProperty()
                .set(Words.grouped(nodes)
                        + (nodes == 1 ? " node" : " nodes")
                        + (isProven
                                ? ", none open: the best is optimal"
                                : ", least open bound "
                                        + grown.frame.objective().format(snapshot.provenBound())));
        captionProperty()
                .set(
                        snapshot.step() == 0 && !isProven
                                ? "Step branches one node. "
                                        + working.branching().rule()
                                : TreePicture.KEY
                                        + grown.others
                                        + (nodes > SearchTree.MOST_RECORDED
                                                ? " Only the first " + Words.grouped(SearchTree.MOST_RECORDED)
                                                        + " can be opened."
                                                : ""));
    }

    private Optional<TreeLayout> layoutShown() {
        return view.picture() instanceof TreePicture picture
                ? Optional.of(picture.layout(view.getWidth(), view.getHeight()))
                : Optional.empty();
    }

    private void move(KeyEvent key) {
        if (!key.getCode().isArrowKey() || key.isShortcutDown() || !(view.picture() instanceof TreePicture picture))
            return;
        TreeLayout layout = layoutShown().orElseThrow();
        int parent = picture.tree().entries().get(picture.chosen()).parent();
        List<Integer> brothers = parent < 0 ? List.of(0) : layout.childrenOf(parent);
        choose(
                switch (key.getCode()) {
                    case UP, KP_UP -> Math.max(0, parent);
                    case DOWN, KP_DOWN ->
                        layout.childrenOf(picture.chosen()).stream().findFirst().orElse(picture.chosen());
                    case LEFT, KP_LEFT ->
                        brothers.get(Math.floorMod(brothers.indexOf(picture.chosen()) - 1, brothers.size()));
                    default -> brothers.get((brothers.indexOf(picture.chosen()) + 1) % brothers.size());
                });
        key.consume();
    }
}
