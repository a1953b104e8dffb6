package io.swarmshop.app.explain;

import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Panel;
import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.controls.Tips;
import io.swarmshop.app.controls.Toggle;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Display;
import io.swarmshop.app.shell.Narrator;
import io.swarmshop.operator.KeySpace;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.run.Explainer;
import io.swarmshop.run.Plan;
import io.swarmshop.search.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import org.kordamp.ikonli.feather.Feather;

/** A swarm on keys as the lectures draw it: particles over hills. Clicking one shows its pulls. */
public final class LandscapePanel extends Panel {
    private final Session session;
    private final Selection selection;
    private final Narrator<LandscapePicture> narrator;
    private final List<ComboBox<Integer>> pickers = new ArrayList<>();
    private List<String> names = List.of();

    public LandscapePanel(Display display, Notices notices, ObservableValue<Boolean> shown) {
        super("landscape", "Landscape");
        this.session = display.session();
        this.selection = display.selection();
        PictureView view =
                new PictureView(display.look(), "The particles over the objective's values, in a plane of two keys");
        view.setId("landscape-plane");
        narrator = new Narrator<>(display.session(), display.selection(), notices, shown, this::request);
        narrator.story.subscribe(
                picture -> view.show(picture.<Picture>map(each -> each).orElse(Picture.BLANK)));
        view.setOnMouseClicked(click -> display.selection()
                .memberProperty()
                .set(narrator.story
                        .get()
                        .flatMap(picture ->
                                picture.particleAt(click.getX(), click.getY(), view.getWidth(), view.getHeight()))
                        .orElse(Selection.NONE)));
        setBody(view);
        captionProperty()
                .set(
                        "A slice: all other keys are held at the star's, so a dot's own value differs from the ground below it. Dashes are the speed limit or a wall.");
        addTools(
                picker(0, "Key across"),
                picker(1, "Key up"),
                toggle(display.session(), display.selection()).iconButton());
        display.session()
                .planProperty()
                .flatMap(plan -> shown.map(
                        on -> on ? List.of(plan.instance(), plan.settings().parameters()) : List.of()))
                .subscribe(this::listKeys);
        display.selection().keysProperty().subscribe(() -> {
            showKeys();
            narrator.refresh();
        });
    }

    public static Toggle toggle(Session session, Selection selection) {
        return new Toggle(
                "show-landscape",
                "Landscape of two keys",
                Feather.MAP,
                "Shortcut+Shift+L",
                selection.landscapeProperty(),
                session.planProperty().map(plan -> !suits(plan)));
    }

    public static boolean suits(Plan plan) {
        return plan.method().family() == Method.Family.PSO
                && OwnAlgorithms.sourceOf(plan.method()).isEmpty()
                && plan.instance().jobNames().size() > 1;
    }

    private Function<Explainer, Optional<LandscapePicture>> request(Frame frame, int member) {
        return request(frame, member, selection.keysProperty().get());
    }

    /** For a slide. */
    public static Picture still(Frame frame, int member, List<Integer> keys) {
        try (Explainer explainer = new Explainer(frame.plan())) {
            return request(frame, member, keys)
                    .apply(explainer)
                    .<Picture>map(picture -> picture)
                    .orElse(Picture.BLANK);
        }
    }

    private static Function<Explainer, Optional<LandscapePicture>> request(
            Frame frame, int member, List<Integer> keys) {
        return explainer -> explainer
                .landscape(frame.snapshot(), member, keys.get(0), keys.get(1))
                .map(land -> {
                    List<String> all = namesOfKeys(frame.plan());
                    return new LandscapePicture(land, frame.objective(), all.get(land.across()), all.get(land.up()));
                });
    }

    /** Genes that are alike are numbered. */
    private static List<String> namesOfKeys(Plan plan) {
        Genes genes = new Genes(plan.instance(), plan.decoder());
        List<String> plain = IntStream.range(0, new KeySpace(genes.decoder()).size())
                .mapToObj(genes::name)
                .toList();
        Map<String, Integer> seen = new HashMap<>();
        return Set.copyOf(plain).size() == plain.size()
                ? plain
                : plain.stream()
                        .map(name -> name + " #" + seen.merge(name, 1, Integer::sum))
                        .toList();
    }

    private void listKeys(List<?> wanted) {
        if (wanted.isEmpty()) return;
        names = namesOfKeys(session.plan());
        if (Collections.max(selection.keysProperty().get()) >= names.size())
            selection.keysProperty().set(List.of(0, 1));
        for (ComboBox<Integer> picker : pickers) {
            picker.setValue(null);
            picker.getItems().setAll(IntStream.range(0, names.size()).boxed().toList());
        }
        showKeys();
    }

    private void showKeys() {
        for (int axis = 0; axis < pickers.size(); axis++)
            pickers.get(axis).setValue(selection.keysProperty().get().get(axis));
    }

    /** Picking the other axis's key makes the two change places. */
    private ComboBox<Integer> picker(int axis, String role) {
        ComboBox<Integer> picker = Nodes.styled(
                Nodes.comboBox(role, (Integer key) -> key < names.size() ? names.get(key) : ""), "key-picker");
        picker.setId("landscape-key-" + axis);
        Tips.give(picker, role);
        Nodes.onPick(picker, key -> {
            List<Integer> keys = new ArrayList<>(selection.keysProperty().get());
            if (keys.get(axis).equals(key)) return;
            if (keys.contains(key)) Collections.reverse(keys);
            else keys.set(axis, key);
            selection.keysProperty().set(List.copyOf(keys));
        });
        pickers.add(picker);
        return picker;
    }
}
