package io.swarmshop.app.theme;

import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;

/** The colour of each job, and colour arithmetic. */
public final class Colours {
    /** Legible on every job's colour. */
    public static final Color ON_JOB = new Color(0x14181d);

    private static final Color NO_JOB = new Color(0x9aa4af);
    private static final double GOLDEN_ANGLE = 137.508;
    private static final double[] LIGHTNESS = {0.74, 0.86, 0.67, 0.80};

    /** Prime, so that jobs which share a colour share no pattern in their numbers. */
    private static final List<Color> JOBS = IntStream.range(0, 251)
            .mapToObj(job ->
                    oklch(LIGHTNESS[job % LIGHTNESS.length], job % 3 == 2 ? 0.10 : 0.135, 250 + job * GOLDEN_ANGLE))
            .toList();

    private Colours() {}

    /** The same in every view and theme. A negative number stands for no job. */
    public static Color ofJob(int job) {
        return job < 0 ? NO_JOB : JOBS.get(job % JOBS.size());
    }

    /** From {@code from} at 0 to {@code to} at 1. */
    public static Color mix(Color from, Color to, double share) {
        return new Color(
                between(from.getRed(), to.getRed(), share),
                between(from.getGreen(), to.getGreen(), share),
                between(from.getBlue(), to.getBlue(), share));
    }

    public static Color translucent(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), between(0, 255, opacity));
    }

    /** Ottosson's Oklab space (2020), in which equal steps look equal. The hue is in degrees. */
    static Color oklch(double lightness, double chroma, double hue) {
        double a = chroma * Math.cos(Math.toRadians(hue));
        double b = chroma * Math.sin(Math.toRadians(hue));
        double l = Math.pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
        double m = Math.pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
        double s = Math.pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
        return new Color(
                srgb(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s),
                srgb(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s),
                srgb(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s));
    }

    private static int srgb(double linear) {
        double light = Math.max(0, Math.min(1, linear));
        return between(0, 255, light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055);
    }

    private static int between(int from, int to, double share) {
        return (int) Math.round(from + (to - from) * share);
    }
}
