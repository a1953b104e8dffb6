package io.swarmshop.app.draw;

import io.swarmshop.app.theme.Colours;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/** Fills an area in a job's colour. From the thirteenth job on, a band along the foot and a clipped corner tell it from its likes. */
public final class JobPaint {
    /** Each of the two cues is absent, dark or light. */
    private static final int SHADES = 3;

    public static final int CUES = SHADES * SHADES;

    private JobPaint() {}

    /** {@code paling} is how far the colour fades into the background, from 0 to 1. */
    public static void fill(Pen pen, Rectangle2D area, int tint, double paling) {
        Color colour = Colours.mix(Colours.ofJob(tint), pen.theme().background(), paling);
        pen.fill(area, colour);
        int cue = Colours.cueOf(tint) % CUES;
        if (cue == 0 || area.getWidth() < 3 || area.getHeight() < 7) return;
        double band = Math.max(2, Math.min(4, Math.rint(area.getHeight() / 9)));
        if (cue % SHADES > 0)
            pen.box(
                    area.getX(),
                    area.getMaxY() - band - (cue % SHADES == 2 ? 1 : 0),
                    area.getWidth(),
                    band,
                    shade(colour, cue % SHADES, paling));
        if (cue / SHADES == 0) return;
        double side = Math.min(area.getWidth(), Math.min(8, area.getHeight() / 2));
        Path2D corner = new Path2D.Double();
        corner.moveTo(area.getX(), area.getY());
        corner.lineTo(area.getX() + side, area.getY());
        corner.lineTo(area.getX(), area.getY() + side);
        pen.fill(corner, shade(colour, cue / SHADES, paling));
    }

    private static Color shade(Color colour, int shade, double paling) {
        return Colours.mix(colour, shade == 1 ? Colours.ON_JOB : Color.WHITE, 0.85 * (1 - paling));
    }
}
