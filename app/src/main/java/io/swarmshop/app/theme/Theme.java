package io.swarmshop.app.theme;

import java.awt.Color;
import java.util.List;

/** The colours of canvases and charts, matching the stylesheet that the controls use. */
public enum Theme {
    LIGHT(0xffffff, 0xf3f5f8, 0xd8dee4, 0x1f2328, 0x59636e, 0x0969da, 0xcf222e, 0xbc4c00, 0x1a7f37, 0x8250df),
    DARK(0x0d1117, 0x161b22, 0x30363d, 0xe6edf3, 0x9198a1, 0x58a6ff, 0xff7b72, 0xf0a050, 0x3fb950, 0xbc8cff);

    private final int background;
    private final int wash;
    private final int rule;
    private final int ink;
    private final int faintInk;
    private final int accent;
    private final int alarm;
    private final int warm;
    private final int good;
    private final int violet;

    Theme(
            int background,
            int wash,
            int rule,
            int ink,
            int faintInk,
            int accent,
            int alarm,
            int warm,
            int good,
            int violet) {
        this.background = background;
        this.wash = wash;
        this.rule = rule;
        this.ink = ink;
        this.faintInk = faintInk;
        this.accent = accent;
        this.alarm = alarm;
        this.warm = warm;
        this.good = good;
        this.violet = violet;
    }

    public Color background() {
        return new Color(background);
    }

    /** A shade barely off the background, for stripes and areas. */
    public Color wash() {
        return new Color(wash);
    }

    /** Grid lines and frames. */
    public Color rule() {
        return new Color(rule);
    }

    public Color ink() {
        return new Color(ink);
    }

    public Color faintInk() {
        return new Color(faintInk);
    }

    public Color accent() {
        return new Color(accent);
    }

    public Color alarm() {
        return new Color(alarm);
    }

    public Color warm() {
        return new Color(warm);
    }

    public Color good() {
        return new Color(good);
    }

    public Color violet() {
        return new Color(violet);
    }

    /** The colour of one of several things compared. */
    public Color series(int index) {
        List<Color> first = List.of(accent(), warm(), good(), violet(), alarm(), faintInk());
        return index < first.size() ? first.get(index) : Colours.mix(Colours.ofJob(index), ink(), 0.25);
    }

    /** From blue at 0, the best value, to amber at 1, the worst, in either theme. */
    public Color quality(double share) {
        double t = Math.max(0, Math.min(1, share));
        return this == LIGHT
                ? Colours.oklch(0.46 + 0.36 * t, 0.19 - 0.04 * t, 265 + 170 * t)
                : Colours.oklch(0.68 + 0.12 * t, 0.16 - 0.02 * t, 255 + 180 * t);
    }
}
