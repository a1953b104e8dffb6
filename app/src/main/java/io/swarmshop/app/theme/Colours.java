package io.swarmshop.app.theme;

import io.swarmshop.model.Instance;
import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The colour of each job, and colour arithmetic. */
public final class Colours {
    /** Legible on every job's colour. */
    public static final Color ON_JOB = new Color(0x14181d);

    private static final Color NO_JOB = new Color(0x9aa4af);
    /** So many jobs are told apart by colour alone. Each further dozen has a cue of its own. */
    public static final int DISTINCT = 12;

    /**
     * The first twelve were chosen to lie as far apart in Oklab as they can, with normal sight and without red or green
     * cones, among the colours on which {@link #ON_JOB} is legible. Each later one is the farthest from those before it.
     */
    private static final List<Color> JOBS = IntStream.of(
                    0x0faff7, 0xd75f4f, 0xffd7a7, 0x27977f, 0x5ffff7, 0x7f77d7, 0xcfc73f, 0xc787bf, 0x67bf7f, 0xffa7bf,
                    0xdf8f0f, 0xa7c7ff, 0x8f870f, 0xa7f797, 0x3fcfd7, 0x1f8fbf, 0xf7cfff, 0x9f97ff, 0xafd7b7, 0xe79fff,
                    0xcf9f8f, 0x47e7af, 0xffaf5f, 0xa77787, 0xa7a70f, 0x8797bf, 0xf77f8f, 0x27afb7, 0xcf5f97, 0x879f77,
                    0xf7df57, 0x4f9f3f, 0xb77f4f, 0xafe7ff, 0xafb77f, 0xaf67bf)
            .mapToObj(Color::new)
            .toList();

    /** Light enough for {@link #ON_JOB}, so the dark ones are only suggested. */
    private static final List<Map.Entry<String, Integer>> NAMED = List.of(
            Map.entry("white", 0xebebe6),
            Map.entry("cream", 0xf3e5bb),
            Map.entry("ivory", 0xf1ead2),
            Map.entry("beige", 0xdfcfae),
            Map.entry("sand", 0xd9bd85),
            Map.entry("tan", 0xcfa873),
            Map.entry("brown", 0xab7a52),
            Map.entry("yellow", 0xf2d53c),
            Map.entry("gold", 0xdfb233),
            Map.entry("orange", 0xf59a3c),
            Map.entry("red", 0xea5a52),
            Map.entry("rose", 0xef9bb0),
            Map.entry("pink", 0xf5a9d0),
            Map.entry("purple", 0xac78d9),
            Map.entry("violet", 0xb594ea),
            Map.entry("navy", 0x667fc4),
            Map.entry("blue", 0x4f93ea),
            Map.entry("sky", 0x93cdf5),
            Map.entry("teal", 0x3fb0ac),
            Map.entry("green", 0x54b662),
            Map.entry("sage", 0xa7bf98),
            Map.entry("olive", 0xa3a648),
            Map.entry("silver", 0xc9cdd2),
            Map.entry("grey", 0xa5a9ae),
            Map.entry("gray", 0xa5a9ae),
            Map.entry("graphite", 0x8d939c),
            Map.entry("black", 0x6c6d70));

    private static final Map<String, Integer> NUMBER_BY_NAME = IntStream.range(0, NAMED.size())
            .boxed()
            .collect(Collectors.toMap(number -> NAMED.get(number).getKey(), number -> number));

    /** Beyond the number of any job. */
    private static final int FIRST_NAMED = 1 << 30;

    private Colours() {}

    /** What to ask {@link #ofJob(int)} for: a thing's number, unless its name is that of a colour. */
    public static int tintOf(String name, int number) {
        return Optional.ofNullable(NUMBER_BY_NAME.get(name.toLowerCase(Locale.ROOT)))
                .map(named -> FIRST_NAMED + named)
                .orElse(number);
    }

    public static Color ofJob(Instance instance, int job) {
        return ofJob(job < 0 ? job : tintOf(instance.jobNames().get(job), job));
    }

    /** The same in every view and theme. A negative number stands for no job. */
    public static Color ofJob(int job) {
        if (job >= FIRST_NAMED) return new Color(NAMED.get(job - FIRST_NAMED).getValue());
        return job < 0 ? NO_JOB : JOBS.get(job % JOBS.size());
    }

    /** Which dozen a tint belongs to. The first, and colours that are named, have 0. */
    public static int cueOf(int tint) {
        return tint < 0 || tint >= FIRST_NAMED ? 0 : tint / DISTINCT;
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
