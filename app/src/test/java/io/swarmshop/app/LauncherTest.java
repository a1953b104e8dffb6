package io.swarmshop.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class LauncherTest {
    @Test
    void onlyLinuxAndItsKinNeedADisplayVariable() {
        assertThat(Launcher.hasDisplay("Linux", Map.of())).isFalse();
        assertThat(Launcher.hasDisplay("Linux", Map.of("DISPLAY", ":0"))).isTrue();
        assertThat(Launcher.hasDisplay("Windows 11", Map.of())).isTrue();
    }

    @Test
    void aMissingGtkIsNamedWithItsPackage() {
        Throwable failure =
                new RuntimeException(new UnsupportedOperationException("Unable to load glass GTK library."));
        assertThat(Launcher.explain(failure)).contains("libgtk-3-0").doesNotContain("\n");
    }
}
