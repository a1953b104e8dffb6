package io.swarmshop.app.controls;

import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.draw.Picture;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A titled pane of the dashboard, with a caption that says what its picture means. */
public class Panel extends VBox {
    private final StringProperty title = new SimpleStringProperty("");
    private final StringProperty subtitle = new SimpleStringProperty("");
    private final StringProperty caption = new SimpleStringProperty("");
    private final BooleanProperty enlarged = new SimpleBooleanProperty();
    private final HBox tools = Toolbars.oneStop(Nodes.styled(Nodes.row(), "panel-tools"));
    private final StackPane body = Nodes.growing(new StackPane());

    @SuppressWarnings("this-escape") // A JavaFX node sets itself up in its constructor.
    protected Panel(String id, String title) {
        setId(id);
        getStyleClass().add("panel");
        setMinSize(180, 120);
        body.setMinSize(0, 0);
        this.title.set(title);
        Label detail = Nodes.styled(new Label(), "muted");
        detail.textProperty().bind(subtitle);
        Label heading = Nodes.styled(new Label(), "heading");
        heading.textProperty().bind(this.title);
        detail.setMinWidth(0);
        detail.setPrefWidth(0);
        detail.setMaxWidth(Double.MAX_VALUE);
        HBox header = new HBox(heading, Nodes.growing(detail), tools);
        getChildren()
                .addAll(
                        Nodes.styled(header, "panel-header"),
                        body,
                        Glossary.explaining(Nodes.paragraph(caption, "caption")));
    }

    public final StringProperty titleProperty() {
        return title;
    }

    /** Adds the button that lets it fill the window. */
    public final void offerEnlarging() {
        addTools(new Action(getId() + "-enlarge", "", () -> enlarged.set(!enlarged.get()))
                .showing(
                        enlarged.map(big -> big ? "Show all panes" : "Fill the window"),
                        enlarged.map(big -> big ? Feather.MINIMIZE_2 : Feather.MAXIMIZE_2))
                .iconButton());
    }

    public final BooleanProperty enlargedProperty() {
        return enlarged;
    }

    protected final StringProperty subtitleProperty() {
        return subtitle;
    }

    protected final StringProperty captionProperty() {
        return caption;
    }

    /** The pane's picture for use outside the window, with the subject before its title. */
    public Figure figure(String subject) {
        Picture picture = body.getChildren().get(0) instanceof PictureView view ? view.picture() : Picture.BLANK;
        return new Figure(subject + ": " + title.get(), subtitle.get(), picture, 620, 420);
    }

    /** Ways to export what the pane shows, besides as a picture. */
    public List<Action> exports() {
        return List.of();
    }

    protected final void setBody(Node content) {
        body.getChildren().setAll(content);
    }

    /** Puts a tool before the others. */
    public final void addLeadingTool(Node node) {
        tools.getChildren().add(0, node);
    }

    public final void addTools(Node... nodes) {
        tools.getChildren().addAll(nodes);
    }
}
