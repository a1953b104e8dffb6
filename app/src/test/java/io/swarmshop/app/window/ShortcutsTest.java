package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.app.controls.Shortcuts;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.shell.Mode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCombination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortcutsTest extends WindowTestBase {
    private static final String TROUBLESOME = ".*F\\d+|Shift\\+Shortcut\\+[345]|Shortcut\\+[HM]";

    @Test
    void everyKeyThatAMacOrALaptopTakesHasASecondAndNoneIsUsedTwice() {
        List<KeyCombination> shown = onFxThread(() -> hands().menuItems()
                .map(MenuItem::getAccelerator)
                .filter(Objects::nonNull)
                .toList());
        assertThat(shown.stream()
                        .map(keys -> Shortcuts.MAC.shown(keys.getName()).getName()))
                .isNotEmpty()
                .noneMatch(name -> name.matches(TROUBLESOME));
        assertThat(shown.stream().flatMap(keys -> Stream.concat(Stream.of(keys), Shortcuts.twinOf(keys).stream())))
                .doesNotHaveDuplicates();
    }

    @Test
    void bothKeysStepTheRunOnceButNotUnderADialog() {
        interact(() -> {
            hands().press("F8");
        });
        awaitFrame(frame -> frame.snapshot().step() == 1);
        interact(() -> hands().press("Shortcut+F"));
        awaitFrame(frame -> frame.snapshot().step() == 2);
        interact(() -> {
            hands().press("Shortcut+Shift+G");
            hands().press("Shortcut+N");
        });
        assertThat(window.bench().dialogs().isOpen()).isTrue();
        assertThat(session().plan().seed()).isEqualTo(1);
    }

    /** A Mac's menu bar fires its item after the scene has had the key, whatever became of it there. */
    @Test
    void theSystemMenuBarDoesNotActOnAFieldsKeyOrOverADialog() {
        interact(window.keys::useSystemMenuBar);
        interact(() -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, ""));
            lookup("#seed").query().requestFocus();
            hands().press("Shortcut+V");
            item("paste-table").fire();
        });
        assertThat(window.bench().dialogs().isOpen()).isFalse();
        assertThat(window.bench().notices().current().getValue()).isEqualTo(Notices.NONE);

        menu("guide");
        assertThat(window.bench().dialogs().isOpen()).isTrue();
        menu("mode-race");
        interact(() -> {
            ((CheckMenuItem) item("explaining")).setSelected(true);
            item("explaining").fire();
        });
        assertThat(window.bench().mode().get()).isEqualTo(Mode.Name.EXPLORE);
        assertThat(session().explainingProperty().get()).isFalse();
    }

    @Test
    void aMacReadsItsOwnKeysInALesson() {
        String text = "Press Ctrl+R, Ctrl+Shift+3 and Ctrl+F5, then press Shift+F8 for family F1.";
        assertThat(Shortcuts.MAC.inText(text))
                .isEqualTo("Press Cmd+R, Cmd+Shift+X and Cmd+N, then press Cmd+Shift+F for family F1.");
        assertThat(Shortcuts.USUAL.inText(text)).isEqualTo(text);
    }

    private MenuItem item(String id) {
        return hands().menuItems()
                .filter(item -> (id + "-item").equals(item.getId()))
                .findFirst()
                .orElseThrow();
    }

    private Hands hands() {
        return new Hands(stage.getScene());
    }

    @ParameterizedTest
    @ValueSource(strings = {"F8", "Shortcut+F"})
    void aKeyActsOnTheValueThatWasJustTyped(String step) {
        interact(() -> {
            TextField seed = lookup("#seed").query();
            seed.requestFocus();
            seed.setText("77");
            seed.end();
            hands().press(step);
        });
        assertThat(session().plan().seed()).isEqualTo(77);
        assertThat(lookup("#seed").<TextField>query().getCaretPosition()).isEqualTo(2);
        awaitFrame(frame -> frame.snapshot().step() == 1);
    }

    @Test
    void ctrlYRedoes() {
        interact(() -> {
            setMine(frame().bestSchedule());
            hands().press("Shortcut+Z");
        });
        assertThat(document().mine()).isEmpty();
        interact(() -> hands().press("Shortcut+Y"));
        assertThat(document().mine()).isPresent();
    }
}
