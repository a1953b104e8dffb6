package io.swarmshop.app.swarm;

import io.swarmshop.app.controls.Panel;
import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Secrets;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.theme.Look;
import io.swarmshop.model.internal.Traits;
import io.swarmshop.search.Method;
import io.swarmshop.search.Pheromone;

/** What a method has learnt so far: a GA's genes, or a colony's pheromone. */
public final class MemoryPanel extends Panel {
    private final PictureView view;
    private final Session session;
    private final Selection selection;

    public MemoryPanel(Session session, Selection selection, Look look) {
        super("memory", "Genes");
        this.session = session;
        this.selection = selection;
        view = new PictureView(look, "Genes of the population, or pheromone of the colony");
        view.setOnMouseClicked(click -> {
            if (view.picture() instanceof GenePicture genes)
                selection
                        .memberProperty()
                        .set(genes.memberAt(click.getY(), view.getWidth(), view.getHeight())
                                .orElse(Selection.NONE));
        });
        view.hideFiguresWhile(session.secretsProperty().map(Secrets::hidesRunValues));
        setBody(view);
        session.frameProperty().subscribe(any -> refresh());
        selection.memberProperty().subscribe(any -> refresh());
        selection.jobProperty().subscribe(any -> refresh());
    }

    public static boolean suits(Method method) {
        return method.family() == Method.Family.GA || method.family() == Method.Family.ACO;
    }

    /** A frame's genes or pheromone, for a file. */
    public static Figure still(Frame frame) {
        Pheromone pheromone = frame.snapshot().pheromone();
        String step = "step " + Words.grouped(frame.snapshot().step());
        if (pheromone != null) return new Figure("Pheromone", step, new PheromonePicture(frame, pheromone), 620, 420);
        GenePicture genes = new GenePicture(frame, Selection.NONE, Selection.NONE);
        return new Figure(
                "Genes", step, genes, 720, Math.max(460, 4 * genes.key().height(720)));
    }

    @Override
    public Figure figure(String subject) {
        return session.frame()
                .map(MemoryPanel::still)
                .map(still -> still.titled(subject + ": " + still.title()))
                .orElseGet(() -> super.figure(subject));
    }

    private void refresh() {
        session.frame()
                .filter(frame -> Traits.of(frame.plan().instance()).isScheduled())
                .ifPresentOrElse(this::show, () -> view.show(Picture.BLANK));
    }

    private void show(Frame frame) {
        subtitleProperty().set("step " + Words.grouped(frame.snapshot().step()));
        Pheromone pheromone = frame.snapshot().pheromone();
        if (pheromone == null) {
            titleProperty().set("Genes");
            GenePicture genes = new GenePicture(
                    frame,
                    selection.memberProperty().get(),
                    selection.jobProperty().get());
            captionProperty()
                    .set("A row is an individual" + (genes.showsQueues() ? ", as each machine's order" : "")
                            + ", best on top. Stripes form as they come to agree.");
            view.show(genes);
        } else {
            titleProperty().set("Pheromone");
            captionProperty()
                    .set((pheromone.rows() == Pheromone.Rows.RIVAL_JOBS
                                    ? "A cell is the trail for that row's operation going ahead of that column's job on its machine. "
                                    : pheromone.rows() == Pheromone.Rows.PLACES
                                            ? "A cell is the trail for that row's "
                                                    + (pheromone.genes()
                                                                    > frame.plan()
                                                                            .instance()
                                                                            .jobNames()
                                                                            .size()
                                                            ? "gene"
                                                            : "job")
                                                    + " at that place. "
                                            : "A cell is the trail from that column's job to that row's. ")
                            + switch (pheromone.layers()) {
                                case BEST_SO_FAR -> "Only the best order so far lays pheromone.";
                                case BEST_OF_STEP -> "Only each step's best ant lays pheromone.";
                                case EVERY_ANT -> "Every ant lays pheromone, and better ones lay more.";
                            });
            view.show(new PheromonePicture(frame, pheromone));
        }
    }
}
