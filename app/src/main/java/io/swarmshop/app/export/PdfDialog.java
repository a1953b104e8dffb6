package io.swarmshop.app.export;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.shell.Conversation;
import io.swarmshop.app.shell.OverlayDialog;
import io.swarmshop.common.Ids;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.io.internal.Endings;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;

/** Asks for a PDF's title and paper, and then where to save it. */
public final class PdfDialog extends OverlayDialog {
    private static final String PAPER = "paper";

    public PdfDialog(
            Conversation conversation, String fileName, String suggestedTitle, BiFunction<String, Paper, byte[]> pdf) {
        super("Export as PDF", "Cancel");
        TextField title = new TextField(suggestedTitle);
        title.setId("pdf-title");
        title.setAccessibleText("Title");
        ComboBox<Paper> paper = Nodes.comboBox("Paper", Paper::title);
        paper.setId("pdf-paper");
        paper.getItems().setAll(Paper.values());
        paper.setValue(Stream.of(Paper.values())
                .filter(each -> conversation.preferences().text(PAPER).equals(Optional.of(Ids.of(each))))
                .findFirst()
                .orElse(Paper.usual()));
        setBody(Nodes.row(Nodes.label("Title"), Nodes.growing(title), Nodes.gap(), Nodes.label("Paper"), paper));
        setPrefWidth(620);
        confirmWith(new Action("confirm", "Export…", () -> {
            String heading = title.getText().strip();
            Paper chosen = paper.getValue();
            close();
            conversation.preferences().set(PAPER, Ids.of(chosen));
            conversation.save(
                    "Export as PDF",
                    fileName,
                    file -> SafeFiles.write(
                            Endings.choose(file, List.of(file), any -> PictureFormat.PDF.extension()),
                            pdf.apply(heading, chosen)));
        }));
        startFocusOn(title);
    }

    public static PdfDialog of(Conversation conversation, String fileName, Figure figure) {
        return new PdfDialog(
                conversation,
                fileName,
                figure.title(),
                (title, paper) -> PictureFormat.PDF.render(figure.titled(title), paper));
    }
}
