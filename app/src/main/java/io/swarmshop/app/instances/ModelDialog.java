package io.swarmshop.app.instances;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Conversation;
import io.swarmshop.app.shell.OverlayDialog;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.lp.internal.IntegerModel;
import io.swarmshop.lp.internal.ShopModels;
import io.swarmshop.run.Plan;
import java.util.stream.Stream;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The integer model of the open instance: in symbols at the left, and with its numbers at the right. */
public final class ModelDialog extends OverlayDialog {
    private ModelDialog(IntegerModel model, Runnable save) {
        super(Words.capitalised(model.title()), "Close");
        ListView<String> numbers = Nodes.styled(new ListView<>(), "model-rows");
        numbers.setId("model-rows");
        numbers.setAccessibleText("The rows with the instance's numbers");
        ToggleGroup chosen = new ToggleGroup();
        VBox symbols = Nodes.section();
        for (IntegerModel.Group group : Stream.concat(Stream.of(model.goal()), model.constraints().stream())
                .toList()) {
            ToggleButton button = Nodes.styled(
                    new ToggleButton(
                            "",
                            new VBox(Nodes.label(group.symbols(), "heading"), Nodes.label(group.meaning(), "caption"))),
                    "model-group");
            button.setId("model-" + group.name());
            button.setAccessibleText(group.meaning());
            button.setMaxWidth(Double.MAX_VALUE);
            button.setToggleGroup(chosen);
            button.setUserData(group);
            symbols.getChildren().add(button);
        }
        symbols.getChildren().add(Nodes.paragraph(String.join("\n", model.legend()), "caption"));
        chosen.selectedToggleProperty().subscribe(toggle -> numbers.getItems()
                .setAll(
                        toggle == null
                                ? model.lp().lines().toList()
                                : ((IntegerModel.Group) toggle.getUserData()).rows()));
        ScrollPane left = Nodes.scrolling(symbols);
        left.setPrefSize(470, 500);
        left.setMinWidth(470);
        numbers.setPrefWidth(560);
        setBody(Nodes.styled(new HBox(left, Nodes.growing(numbers)), "dialog-body"));
        addAtLeft(Nodes.label(
                Words.grouped(model.rowCount()) + " constraints and "
                        + Words.grouped(model.binaries().size())
                        + " binary variables. Click a formula to see only its rows.",
                "muted"));
        confirmWith(new Action("confirm", "Save as .lp…", save));
    }

    public static Action action(Session session, Conversation conversation) {
        return new Action("integer-model", "Integer model…", () -> {
            Plan plan = session.plan();
            Background.run(
                    () -> ShopModels.of(plan.instance(), plan.objective()),
                    model -> conversation
                            .dialogs()
                            .show(new ModelDialog(
                                    model,
                                    () -> conversation.save(
                                            "Save the integer model",
                                            plan.instance().name() + ".lp",
                                            file -> SafeFiles.write(file, model.lp())))),
                    conversation.notices()::problem);
        });
    }
}
