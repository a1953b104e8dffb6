package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ExplainTest extends WindowTestBase {
    @Test
    void thePaneFollowsThePickedMemberThroughStepsChaptersAndProblems() {
        stepTo(2);
        clickOn("#explaining");
        awaitPage("The key of J1 flies from");
        String firstParticle = page();
        clickOn("#explain-next-member");
        await(() -> !lookup("#explain-page").query().getAccessibleText().equals(firstParticle));
        clickOn("#explain-next");
        awaitPage("The key of J2 flies from");

        menu("step-back");
        menu("step-back");
        awaitPage("This particle was drawn at random");

        open("joinery");
        await(() -> lookup("Decode").tryQuery().isPresent());
        clickOn("Decode");
        awaitPage("Giffler and Thompson");

        clickOn("#explaining");
        assertThat(lookup("#explain").tryQuery()).isEmpty();
        assertThat(lookup("#convergence").tryQuery()).isPresent();
    }

    private String page() {
        return onFxThread(() -> lookup("#explain-page").query().getAccessibleText());
    }

    private void awaitPage(String opening) {
        await(() -> lookup("#explain-page")
                .tryQuery()
                .filter(page -> page.getAccessibleText().startsWith(opening))
                .isPresent());
    }
}
