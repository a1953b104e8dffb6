package io.swarmshop.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.app.session.Preferences;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SystemFilePickerTest {
    @Test
    void itStartsWhereItWasLastUnlessThatFolderHasGone(@TempDir Path home) throws IOException {
        Path course = Files.createDirectory(home.resolve("course"));
        new Preferences(home).set("folder", course);
        assertThat(SystemFilePicker.firstFolder(new Preferences(home))).isEqualTo(course.toFile());

        Files.delete(course);
        assertThat(SystemFilePicker.firstFolder(new Preferences(home))).isEqualTo(new File("").getAbsoluteFile());
    }
}
