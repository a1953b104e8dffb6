package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.app.session.Preferences;
import io.swarmshop.app.shell.SystemFilePicker;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.edit.TypedOrder;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.model.Schedule;
import java.io.IOException;
import java.nio.file.Files;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;

class HardKnocksTest extends WindowTestBase {
    @Test
    void aSaveThatFailsSaysWhyAndLeavesTheWorkUnsavedAndInPlace() {
        open("bakery");
        Schedule mine = TypedOrder.schedule(session().plan().instance(), "5 4 3 2 1");
        interact(() -> setMine(mine));
        pickedFile = folder.resolve("gone/work.swarmshop");
        interact(() -> window.open("ta001"));
        confirm();
        await(() -> lookup("#notice").queryLabeled().getText().contains("its folder does not exist"));
        assertThat(document().mine()).contains(mine);
        assertThat(isUnsaved()).isTrue();
    }

    @Test
    void theLastInstanceAndTheSizeComeBackAndDamagedPreferencesAreIgnored() throws IOException {
        open("garage");
        interact(() -> {
            stage.setWidth(1000);
            stage.close();
        });
        reopenWindow();
        awaitInstance("garage");
        assertThat(stage.getWidth()).isEqualTo(1000);

        interact(stage::close);
        write("home/preferences.properties", "width=wide\nrecent=\\u00zz");
        write("home/last.swarmshop", "{\"workspace\":");
        reopenWindow();
        awaitInstance(Catalogue.OPENING);
        assertThat(text("#notice")).isEmpty();
    }

    @Test
    void theInstanceThatTheFirstReleaseLeftComesBack() throws IOException {
        interact(stage::close);
        Files.delete(folder.resolve("home/last.swarmshop"));
        write(
                "home/last-instance.json",
                InstanceJson.write(Catalogue.find("garage").orElseThrow().load()));
        reopenWindow();
        await(() -> session().plan().instance().name().equals("garage"));
        assertThat(isUnsaved()).isFalse();
    }

    private void reopenWindow() {
        interact(() -> {
            stage = new Stage();
            Preferences preferences = new Preferences(folder.resolve("home"));
            window = new MainWindow(stage, preferences, new SystemFilePicker(stage, preferences, address -> {}));
            window.reopenLast();
        });
    }
}
