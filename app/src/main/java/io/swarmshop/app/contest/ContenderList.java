package io.swarmshop.app.contest;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.shell.Dialogs;
import io.swarmshop.app.theme.Look;
import io.swarmshop.model.Instance;
import io.swarmshop.run.Contender;
import io.swarmshop.search.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The methods to be compared, each with settings of its own. */
public final class ContenderList extends VBox {
    private static final int MOST_LISTED = 6;

    private final Look look;
    private final Dialogs dialogs;
    private final ObservableValue<List<Contender>> contenders;
    private final Consumer<List<Contender>> change;
    private final int fewest;
    private final int most;
    private final Supplier<Instance> instance;
    private final Supplier<List<Method>> choices;

    public ContenderList(
            Look look,
            Dialogs dialogs,
            ObservableValue<List<Contender>> contenders,
            Consumer<List<Contender>> change,
            int fewest,
            int most,
            Supplier<Instance> instance,
            Supplier<List<Method>> choices) {
        this.instance = instance;
        this.look = look;
        this.dialogs = dialogs;
        this.contenders = contenders;
        this.change = change;
        this.fewest = fewest;
        this.most = most;
        this.choices = choices;
        getStyleClass().add("section");
        contenders.subscribe(any -> rebuild());

        look.themeProperty().subscribe(this::rebuild);
    }

    private void rebuild() {
        List<Contender> now = contenders.getValue();
        getChildren().clear();
        for (int index = 0; index < Math.min(now.size(), MOST_LISTED); index++)
            getChildren().add(row(index, now));
        if (now.size() > MOST_LISTED)
            getChildren()
                    .add(Nodes.row(
                            Nodes.label("and " + (now.size() - MOST_LISTED) + " more", "muted"),
                            Nodes.spacer(),
                            new Action("remove-rest", "Remove these", () -> change.accept(now.subList(0, MOST_LISTED)))
                                    .withIcon(Feather.X)
                                    .iconButton()));
        Action add = new Action(
                        "add-contender", "Add another", () -> edit(now.size(), Contender.of(untried(now), Map.of())))
                .withIcon(Feather.PLUS);
        if (now.size() < most) getChildren().add(add.button());
    }

    private Method untried(List<Contender> now) {
        List<Method> all = choices.get();
        return all.stream()
                .filter(method -> now.stream().noneMatch(each -> each.method().equals(method)))
                .findFirst()
                .orElse(all.get(0));
    }

    private Node row(int index, List<Contender> all) {
        Label name = Nodes.growing(Nodes.paragraph(all.get(index).label()));
        name.setMaxWidth(Double.MAX_VALUE);
        Action remove = new Action(
                        "remove-contender-" + index,
                        "Remove",
                        () -> change.accept(IntStream.range(0, all.size())
                                .filter(other -> other != index)
                                .mapToObj(all::get)
                                .toList()))
                .withIcon(Feather.X)
                .disabledWhen(new SimpleBooleanProperty(all.size() <= fewest));
        return Nodes.row(
                Nodes.swatch(look.theme().series(index)),
                name,
                new Action(
                                "edit-contender-" + index,
                                "Change the method or its settings",
                                () -> edit(index, all.get(index)))
                        .withIcon(Feather.SLIDERS)
                        .iconButton(),
                remove.iconButton());
    }

    private void edit(int index, Contender from) {
        dialogs.show(new ContenderDialog(instance.get(), choices.get(), from, chosen -> {
            List<Contender> changed = new ArrayList<>(contenders.getValue());
            if (index < changed.size()) changed.set(index, chosen);
            else changed.add(chosen);
            change.accept(List.copyOf(changed));
        }));
    }
}
