package io.swarmshop.app.explain;

import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Panel;
import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.controls.Tips;
import io.swarmshop.app.controls.Toggle;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.shell.Narrator;
import io.swarmshop.app.shell.Workbench;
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
    private final Workbench bench;
    private final Narrator<LandscapePicture> narrator;
    private final List<ComboBox<Integer>> pickers = new ArrayList<>();
    private List<String> names = List.of();

    public LandscapePanel(Workbench bench, ObservableValue<Boolean> shown) {
        super("landscape", "Landscape");
        this.bench = bench;
        PictureView view =
                new PictureView(bench.look(), "The particles over the objective's values, in a plane of two keys");
        view.setId("landscape-plane");
        narrator = new Narrator<>(bench, shown, this::request);
        narrator.story.subscribe(
                picture -> view.show(picture.<Picture>map(each -> each).orElse(Picture.BLANK)));
        view.setOnMouseClicked(click -> bench.selection()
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
        addTools(picker(0, "Key across"), picker(1, "Key up"), toggle(bench).iconButton());
        bench.session()
                .planProperty()
                .flatMap(plan -> shown.map(
                        on -> on ? List.of(plan.instance(), plan.settings().parameters()) : List.of()))
                .subscribe(this::listKeys);
        bench.selection().keysProperty().subscribe(() -> {
            showKeys();
            narrator.refresh();
        });
    }

    public static Toggle toggle(Workbench bench) {
        return new Toggle(
                "show-landscape",
                "Landscape of two keys",
                Feather.MAP,
                "Shortcut+Shift+L",
                bench.selection().landscapeProperty(),
                bench.session().planProperty().map(plan -> !suits(plan)));
    }

    public static boolean suits(Plan plan) {
        return plan.method().family() == Method.Family.PSO
                && OwnAlgorithms.sourceOf(plan.method()).isEmpty()
                && plan.instance().jobNames().size() > 1;
    }

    private Function<Explainer, Optional<LandscapePicture>> request(Frame frame, int member) {
        return request(frame, member, bench.selection().keysProperty().get());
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
        names = namesOfKeys(bench.session().plan());
        if (Collections.max(bench.selection().keysProperty().get()) >= names.size())
            bench.selection().keysProperty().set(List.of(0, 1));
        for (ComboBox<Integer> picker : pickers) {
            picker.setValue(null);
            picker.getItems().setAll(IntStream.range(0, names.size()).boxed().toList());
        }
        showKeys();
    }

    private void showKeys() {
        for (int axis = 0; axis < pickers.size(); axis++)
            pickers.get(axis).setValue(bench.selection().keysProperty().get().get(axis));
    }

    /** Picking the other axis's key makes the two change places. */
    private ComboBox<Integer> picker(int axis, String role) {
        ComboBox<Integer> picker = Nodes.styled(
                Nodes.comboBox(role, (Integer key) -> key < names.size() ? names.get(key) : ""), "key-picker");
        picker.setId("landscape-key-" + axis);
        Tips.give(picker, role);
        Nodes.onPick(picker, key -> {
            List<Integer> keys =
                    new ArrayList<>(bench.selection().keysProperty().get());
            if (keys.get(axis).equals(key)) return;
            if (keys.contains(key)) Collections.reverse(keys);
            else keys.set(axis, key);
            bench.selection().keysProperty().set(List.copyOf(keys));
        });
        pickers.add(picker);
        return picker;
    }
}
