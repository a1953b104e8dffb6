package io.swarmshop.app.explain;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WalkChapterTest {
    @Test
    void headingsAreShortenedOnlyWhereTheyWouldCollide() {
        assertThat(WalkChapter.headings(620))
                .containsExactly("pheromone τ", "desirability η^β", "appeal", "chance by lot");
        assertThat(WalkChapter.headings(380)).endsWith("appeal", "chance");
    }
}
