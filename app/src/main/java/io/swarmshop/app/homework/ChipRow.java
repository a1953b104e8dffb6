package io.swarmshop.app.homework;

import static java.util.Objects.requireNonNull;

import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.model.Shop;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;

/** Jobs that are dragged into an order. Shift and an arrow key move one too. */
final class ChipRow extends HBox {
    private final Runnable moved;

    ChipRow(Shop shop, List<String> jobs, Runnable moved) {
        this.moved = moved;
        getStyleClass().add("chips");
        for (String job : jobs) {
            Label chip = Nodes.label(job, "chip");
            chip.setGraphic(Nodes.swatch(Colours.ofJob(shop, shop.jobNames().indexOf(job))));
            chip.setFocusTraversable(true);
            chip.setOnMousePressed(press -> chip.requestFocus());
            chip.setOnMouseDragged(drag -> move(chip, (int) getChildren().stream()
                    .filter(other -> !other.equals(chip)
                            && other.localToScene(other.getLayoutBounds()).getCenterX() < drag.getSceneX())
                    .count()));
            chip.setOnKeyPressed(key -> {
                if (!key.isShiftDown() || (key.getCode() != KeyCode.LEFT && key.getCode() != KeyCode.RIGHT)) return;
                move(chip, getChildren().indexOf(chip) + (key.getCode() == KeyCode.LEFT ? -1 : 1));
                key.consume();
            });
            getChildren().add(chip);
        }
    }

    List<String> order() {
        return getChildren().stream().map(chip -> ((Label) chip).getText()).toList();
    }

    /** Follows what was typed, if that is an order of its jobs. */
    void follow(List<String> order) {
        if (order.size() == getChildren().size() && Set.copyOf(order).equals(Set.copyOf(order()))) sortBy(order);
    }

    private void move(Label chip, int place) {
        List<String> order = new ArrayList<>(order());
        if (place < 0 || place >= order.size() || place == order.indexOf(chip.getText())) return;
        order.remove(chip.getText());
        order.add(place, chip.getText());
        sortBy(order);
        moved.run();
    }

    /** A node that left its parent would lose the drag, so each is only brought to the front in turn. */
    private void sortBy(List<String> order) {
        Map<String, Node> chips =
                getChildren().stream().collect(Collectors.toMap(chip -> ((Label) chip).getText(), chip -> chip));
        order.forEach(job -> requireNonNull(chips.get(job)).toFront());
    }
}
