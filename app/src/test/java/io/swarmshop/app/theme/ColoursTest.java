package io.swarmshop.app.theme;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ColoursTest {
    @Test
    void aHundredJobsAllDifferAndJobsNextInNumberDifferPlainly() {
        assertThat(IntStream.range(0, 100).mapToObj(Colours::ofJob)).doesNotHaveDuplicates();
        for (int job = 0; job < 100; job++) {
            java.awt.Color a = Colours.ofJob(job);
            java.awt.Color b = Colours.ofJob(job + 1);
            assertThat(Math.abs(a.getRed() - b.getRed())
                            + Math.abs(a.getGreen() - b.getGreen())
                            + Math.abs(a.getBlue() - b.getBlue()))
                    .isGreaterThan(100);
        }
    }
}
