package io.swarmshop.app.controls;

import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.draw.Picture;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A titled pane of the dashboard, with a caption that says what its picture means. */
public class Panel extends VBox {
    public static final String HIDDEN = "Hidden until the question is answered.";

    private final StringProperty title = new SimpleStringProperty("");
    private final StringProperty subtitle = new SimpleStringProperty("");
    private final StringProperty caption = new SimpleStringProperty("");
    private final BooleanProperty enlarged = new SimpleBooleanProperty();
    private final HBox tools = Toolbars.oneStop(Nodes.styled(Nodes.row(), "panel-tools"));
    private final BooleanProperty covered = new SimpleBooleanProperty();
    private Optional<Supplier<List<List<String>>>> numbers = Optional.empty();
    private final StackPane body = Nodes.growing(new StackPane());

    @SuppressWarnings("this-escape") // A JavaFX node sets itself up in its constructor.
    protected Panel(String id, String title) {
        setId(id);
        getStyleClass().add("panel");
        setMinSize(180, 120);
        body.setMinSize(0, 0);
        this.title.set(title);
        Label detail = Nodes.styled(new Label(), "muted");
        detail.textProperty().bind(covered.flatMap(now -> subtitle.map(text -> now ? "" : text)));
        Label heading = Nodes.styled(new Label(), "heading");
        heading.textProperty().bind(this.title);
        detail.setMinWidth(0);
        detail.setPrefWidth(0);
        detail.setMaxWidth(Double.MAX_VALUE);
        HBox header = new HBox(heading, Nodes.growing(detail), tools);
        getChildren()
                .addAll(
                        Nodes.styled(header, "panel-header"),
                        Nodes.shownWhen(covered.not(), body),
                        Nodes.shownWhen(covered, Nodes.growing(new StackPane(Nodes.paragraph(HIDDEN, "muted")))),
                        Glossary.explaining(Nodes.paragraph(
                                covered.flatMap(now -> caption.map(text -> now ? "" : text)), "caption")));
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

    /** Lets a chart's numbers be exported, as rows under a header. */
    public final void setNumbers(Supplier<List<List<String>>> rows) {
        numbers = Optional.of(rows);
    }

    public final Optional<Supplier<List<List<String>>>> numbers() {
        return numbers;
    }

    /** Puts a note in the place of all that the pane shows, while a lesson's question hides it. */
    public final void coverWhile(ObservableValue<Boolean> hidden) {
        hidden.subscribe(covered::set);
    }

    /** Ways to export what the pane shows, besides as a picture. */
    public List<Action> exports() {
        return List.of();
    }

    protected final boolean isFilled() {
        return !body.getChildren().isEmpty();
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
