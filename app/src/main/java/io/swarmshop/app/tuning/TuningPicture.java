package io.swarmshop.app.tuning;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.internal.SliderScale;
import io.swarmshop.tuning.internal.Round;
import io.swarmshop.tuning.internal.Setting;
import io.swarmshop.tuning.internal.Tuner;
import java.awt.Color;
import java.awt.Shape;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** On the left, how long each setting lasted in each round. On the right, where the settings lay in each parameter's range. */
public record TuningPicture(Tuner.Progress progress) implements Picture {
    static final double MARGIN = 14;
    private static final double TOP = 30;
    private static final double FOOT = 42;
    private static final double NAME_WIDTH = 112;
    private static final double VALUE_WIDTH = 72;

    /** A row as high as this has room for the ends of its range. */
    private static final double ROOMY_PITCH = 44;

    @Override
    public void paint(Pen pen, double width, double height) {
        double split = 0.36 * width;
        pen.text(
                "Who drops out",
                MARGIN,
                12,
                Pen.Align.LEFT,
                Fonts.BOLD,
                pen.theme().ink());
        pen.text(
                "Where the settings lie, a row for each round",
                split + MARGIN,
                12,
                Pen.Align.LEFT,
                Fonts.BOLD,
                pen.theme().ink());
        pen.shifted(MARGIN, TOP, () -> paintRaces(pen, split - 2 * MARGIN, height - TOP - FOOT));
        pen.shifted(split + MARGIN, TOP, () -> paintRanges(pen, width - split - 2 * MARGIN, height - TOP - FOOT));
        double x = MARGIN;
        for (Map.Entry<String, Color> key : List.of(
                Map.entry("Still in", pen.theme().accent()),
                Map.entry("Dropped", dropped(pen)),
                Map.entry("The defaults", pen.theme().warm()))) {
            pen.fill(Pen.circle(x + 4, height - 9, 4), key.getValue());
            pen.text(
                    key.getKey(),
                    x + 12,
                    height - 9,
                    Pen.Align.LEFT,
                    Fonts.SMALL,
                    pen.theme().faintInk());
            x += 26 + Pen.widthOf(key.getKey(), Fonts.SMALL);
        }
        pen.text(
                "A bar grows with each run that its setting survives. A star marks the leader.",
                x,
                height - 9,
                Pen.Align.LEFT,
                Fonts.SMALL,
                pen.theme().faintInk());
    }

    private void paintRaces(Pen pen, double width, double height) {
        double column = width / progress.plannedRounds();
        int longest = Math.max(
                10, progress.rounds().stream().mapToInt(Round::blocks).max().orElse(0));
        int most = progress.rounds().stream()
                .mapToInt(round -> round.entrants().size())
                .max()
                .orElse(1);
        double pitch = Math.min(14, (height - 4) / most);
        for (int index = 0; index < progress.plannedRounds(); index++) {
            double x = index * column;
            pen.box(x, 0, column - 5, height, pen.theme().wash());
            pen.text(
                    "Round " + (index + 1),
                    x + (column - 5) / 2,
                    height + 11,
                    Pen.Align.CENTRE,
                    Fonts.SMALL,
                    pen.theme().faintInk());
            double y = 2;
            for (Round.Entrant each : index < progress.rounds().size()
                    ? progress.rounds().get(index).entrants()
                    : List.<Round.Entrant>of()) {
                pen.box(x, y, Math.max(2, (column - 5) * each.blocks() / longest), 0.75 * pitch, colourOf(pen, each));
                y += pitch;
            }
        }
    }

    private void paintRanges(Pen pen, double width, double height) {
        double pitch = Math.min(96, (height + 4) / progress.parameters().size());
        boolean roomy = pitch >= ROOMY_PITCH;
        double thickness = pitch - (roomy ? 20 : 4);
        double track = width - NAME_WIDTH - 2 * VALUE_WIDTH;
        pen.text(
                "Default",
                width - VALUE_WIDTH,
                -18,
                Pen.Align.RIGHT,
                Fonts.BOLD,
                pen.theme().warm());
        pen.text(
                progress.judging() ? "Winner" : "Leader",
                width,
                -18,
                Pen.Align.RIGHT,
                Fonts.BOLD,
                pen.theme().ink());
        double y = 0;
        for (Parameter parameter : progress.parameters()) {
            double middle = y + thickness / 2;
            pen.text(
                    Pen.shortened(parameter.label(), Fonts.SMALL, NAME_WIDTH - 8),
                    0,
                    middle,
                    Pen.Align.LEFT,
                    Fonts.SMALL,
                    pen.theme().ink());
            paintValue(pen, parameter, Setting.DEFAULTS, width - VALUE_WIDTH, middle);
            progress.leader().ifPresent(setting -> paintValue(pen, parameter, setting, width, middle));
            pen.shifted(NAME_WIDTH, y, () -> {
                paintTrack(pen, parameter, track, thickness);
                if (roomy) paintEnds(pen, parameter, track, thickness + 8);
            });
            y += pitch;
        }
    }

    private void paintTrack(Pen pen, Parameter parameter, double width, double height) {
        pen.box(0, 0, width, height, pen.theme().wash());
        double lane = (height - 2) / progress.plannedRounds();
        SliderScale scale = new SliderScale(parameter);
        ToDoubleFunction<Setting> place = setting -> 4 + (width - 8) * scale.positionOf(setting.valueOf(parameter));
        for (int index = 0; index < progress.rounds().size(); index++) {
            List<Round.Entrant> entrants = progress.rounds().get(index).entrants();
            for (int rank = entrants.size() - 1; rank >= 0; rank--) {
                Round.Entrant each = entrants.get(rank);
                if (!each.setting().isDefaults())
                    pen.box(
                            place.applyAsDouble(each.setting()) - 1.5,
                            1 + index * lane,
                            3,
                            Math.max(1, 0.85 * lane),
                            colourOf(pen, each));
            }
        }
        pen.box(
                place.applyAsDouble(Setting.DEFAULTS) - 0.75,
                0,
                1.5,
                height,
                pen.theme().warm());
        progress.leader().ifPresent(setting -> {
            Shape star = Pen.star(
                    place.applyAsDouble(setting), 1 + (progress.rounds().size() - 0.5) * lane, Math.min(7, height / 3));
            pen.outline(star, pen.theme().wash(), 2);
            pen.fill(star, pen.theme().ink());
        });
    }

    private static void paintEnds(Pen pen, Parameter parameter, double width, double y) {
        pen.text(
                parameter.format(parameter.range().min()),
                0,
                y,
                Pen.Align.LEFT,
                Fonts.SMALL,
                pen.theme().faintInk());
        pen.text(
                parameter.format(parameter.range().max()),
                width,
                y,
                Pen.Align.RIGHT,
                Fonts.SMALL,
                pen.theme().faintInk());
    }

    private static void paintValue(Pen pen, Parameter parameter, Setting setting, double x, double y) {
        pen.text(
                Pen.shortened(parameter.format(setting.valueOf(parameter)), Fonts.SMALL, VALUE_WIDTH - 6),
                x,
                y,
                Pen.Align.RIGHT,
                Fonts.SMALL,
                pen.theme().ink());
    }

    private static Color colourOf(Pen pen, Round.Entrant entrant) {
        return entrant.setting().isDefaults()
                ? pen.theme().warm()
                : entrant.alive() ? pen.theme().accent() : dropped(pen);
    }

    private static Color dropped(Pen pen) {
        return Colours.mix(pen.theme().rule(), pen.theme().faintInk(), 0.35);
    }
}
