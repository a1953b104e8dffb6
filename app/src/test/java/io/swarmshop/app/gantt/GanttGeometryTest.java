package io.swarmshop.app.gantt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.flowshop.FlowShop;
import java.util.List;
import org.junit.jupiter.api.Test;

class GanttGeometryTest {
    private static final Instance SHOP = new FlowShop(
            "two", List.of("Mix", "Bake"), List.of(Job.withTimes("Rye", 3000, 5000), Job.withTimes("Bun", 2000, 2500)));
    private static final GanttChart CHART =
            GanttChart.of(SHOP, SHOP.decoder(SHOP.objectives(), Settings.NONE).schedule(new int[] {1, 0}));

    @Test
    void thePointerFindsTheBarUnderItAndNothingInAGap() {
        GanttGeometry geometry = new GanttGeometry(CHART, Viewport.WHOLE, 800, 200);
        assertThat(geometry.tipAt(geometry.x(3000), geometry.y(1) + 5)).contains("Bun on Bake\n2 to 4.5, length 2.5");
        assertThat(geometry.barAt(geometry.x(1000), geometry.y(1) + 5)).isEmpty();
    }

    @Test
    void zoomingKeepsTheTimeUnderThePointerAndPanningStopsAtTheEnds() {
        GanttGeometry whole = new GanttGeometry(CHART, Viewport.WHOLE, 800, 200);
        double x = whole.left() + 0.25 * (whole.right() - whole.left());
        Viewport zoomed = Viewport.WHOLE.zoomed(4, 0.25);
        assertThat(new GanttGeometry(CHART, zoomed, 800, 200).time(x)).isCloseTo(whole.time(x), within(1e-6));
        assertThat(zoomed.panned(-100, 0).time().from()).isZero();
        assertThat(zoomed.zoomed(1e-3, 0.5)).isEqualTo(Viewport.WHOLE);
    }
}
