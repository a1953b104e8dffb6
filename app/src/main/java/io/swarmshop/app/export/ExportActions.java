package io.swarmshop.app.export;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Panel;
import io.swarmshop.app.controls.Tips;
import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.shell.Conversation;
import io.swarmshop.app.shell.Presentation;
import io.swarmshop.common.Ids;
import io.swarmshop.io.Csv;
import io.swarmshop.io.SafeFiles;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The ways to take a pane's picture away. The subject goes into its title and its file's name. */
public record ExportActions(
        Presentation presentation, Conversation conversation, Panel panel, Supplier<String> subject) {
    /** Gives the pane a button with these actions and its own, and returns the same as a menu. */
    public Menu install() {
        MenuButton button = Nodes.styled(
                new MenuButton("", new FontIcon(Feather.DOWNLOAD)), Styles.BUTTON_ICON, Styles.FLAT, Tweaks.NO_ARROW);
        button.setId(panel.getId() + "-export");
        button.setAccessibleText("Export");
        Tips.give(button, "Export");
        button.getItems().setAll(items());
        panel.addTools(presentation.hiding(button));
        Menu menu = new Menu();
        menu.textProperty().bind(panel.titleProperty());
        menu.getItems().setAll(items());
        return menu;
    }

    public static String fileName(String words, String extension) {
        return String.join("-", words.split("[\\s(),]+")) + extension;
    }

    private List<MenuItem> items() {
        List<Action> actions = new ArrayList<>();
        for (PictureFormat format : PictureFormat.values())
            actions.add(
                    new Action(panel.getId() + "-" + Ids.of(format), "Picture as " + format + "…", () -> save(format)));
        actions.add(new Action(panel.getId() + "-copy", "Copy the picture", this::copy));
        panel.numbers()
                .ifPresent(rows -> actions.add(
                        new Action(panel.getId() + "-csv", "The numbers as CSV…", () -> saveNumbers(rows.get()))));
        actions.addAll(panel.exports());
        return actions.stream().map(Action::menuItem).toList();
    }

    private void save(PictureFormat format) {
        Figure figure = panel.figure(subject.get());
        String name = fileName(subject.get() + " " + panel.getId(), format.extension());
        if (format == PictureFormat.PDF) conversation.dialogs().show(PdfDialog.of(conversation, name, figure));
        else
            conversation.save(
                    "Export the picture",
                    name,
                    file -> SafeFiles.write(file, PictureFormat.of(file).render(figure)));
    }

    private void saveNumbers(List<List<String>> rows) {
        conversation.save(
                "Export the numbers",
                fileName(subject.get() + " " + panel.getId(), ".csv"),
                file -> SafeFiles.write(file, Csv.of(rows)));
    }

    private void copy() {
        Figure figure = panel.figure(subject.get());
        Background.run(
                () -> new Image(new ByteArrayInputStream(PictureFormat.PNG.render(figure))),
                image -> {
                    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
                    conversation.notices().inform("The picture is on the clipboard.");
                },
                conversation.notices()::problem);
    }
}
