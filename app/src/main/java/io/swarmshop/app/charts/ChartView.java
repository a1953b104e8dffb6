package io.swarmshop.app.charts;

import io.swarmshop.app.theme.Look;
import io.swarmshop.app.theme.Theme;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.layout.Region;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartCanvas;

/** A JFreeChart that fills its space. Each dataset event would repaint it, so it is built anew, at most once a frame. */
public final class ChartView extends Region {
    private final ChartCanvas canvas = new ChartCanvas(null);
    private final Look look;
    private Function<Theme, Optional<JFreeChart>> source = theme -> Optional.empty();

    public ChartView(Look look, String accessibleName) {
        this.look = look;
        setAccessibleText(accessibleName);
        setMinSize(0, 0);
        canvas.setManaged(false);
        canvas.setMouseTransparent(true);
        getChildren().add(canvas);
        look.themeProperty().subscribe(any -> setNeedsLayout(true));
    }

    public void show(Function<Theme, JFreeChart> chart) {
        source = chart.andThen(Optional::of);
        setNeedsLayout(true);
    }

    public void clear() {
        source = theme -> Optional.empty();
        setNeedsLayout(true);
    }

    @Override
    protected void layoutChildren() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        canvas.setChart(source.apply(look.theme()).orElse(null));
    }
}
