package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.app.document.KeptResult;
import io.swarmshop.check.Checker;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Clock;
import io.swarmshop.model.internal.TimeText;
import javafx.scene.control.CheckBox;
import org.junit.jupiter.api.Test;

/** A real shop's week in the window. */
class WorkshopTest extends WindowTestBase {
    @Test
    void aBreakdownIsReplannedComparedAndUndoneInOneStep() {
        open("pump-workshop");
        interact(() -> session().choose(Methods.byId("edd")));
        awaitFrame(frame -> frame.plan().method().id().equals("edd"));
        Instance before = document().instance();
        Schedule inHand = frame().bestSchedule();

        menu("replan");
        interact(() -> {
            lookup("#replan-broken").queryAs(CheckBox.class).setSelected(true);
            lookup("#replan-now").queryTextInputControl().setText("Tue 09:00");
            lookup("#replan-to").queryTextInputControl().setText("Tue 25:00");
        });
        clickOn("#confirm");
        assertThat(text("#refusal")).contains("End of the breakdown", "no such date");
        interact(() -> lookup("#replan-to").queryTextInputControl().setText("Wed 10:00"));
        clickOn("#confirm");
        await(() -> lookup("#compare-charts").tryQuery().isPresent());

        long now = TimeText.of(before).parse("Tue 09:00");
        assertThat(Checker.faults(document().instance(), document().mine().orElseThrow()))
                .isEmpty();
        assertThat(document().mine().orElseThrow().operations())
                .containsAll(inHand.operations().stream()
                        .filter(each -> each.end() <= now)
                        .toList());
        assertThat(document().pins()).map(KeptResult::name).containsExactly("Before replanning");
        clickOn("#cancel");
        menu("undo");
        assertThat(document().instance()).isEqualTo(before);
        assertThat(document().pins()).isEmpty();
    }

    @Test
    void oneActionMakesARealShopAndOffersToPauseWhatFitsNoShift() {
        open("tool-room");
        menu("calendar");
        interact(() -> {
            lookup("#calendar-pause").queryAs(CheckBox.class).setSelected(false);
            lookup("#calendar-unit").<Clock.Unit>queryComboBox().setValue(Clock.Unit.HOUR);
        });
        clickOn("#confirm");
        assertThat(text("#refusal")).contains("longest shift");
        clickOn("#calendar-turn-pause-on");

        await(() -> document().instance().problem() == Problem.FLEXIBLE_JOB_SHOP);
        assertThat(((Shop) document().instance()).workshop().calendar().pause()).isTrue();
    }
}
