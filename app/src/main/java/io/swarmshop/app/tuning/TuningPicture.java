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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** On the left, how long each setting lasted in each round. On the right, where the settings lay in each parameter's range. */
public record TuningPicture(Tuner.Progress progress) implements Picture {
    private static final double MARGIN = 14;
    private static final double TOP = 30;
    private static final double FOOT = 42;
    private static final double NAME_WIDTH = 128;
    private static final double VALUE_WIDTH = 84;

    @Override
    public void paint(Pen pen, double width, double height) {
        double split = 0.42 * width;
        pen.text(
                "Who drops out",
                MARGIN,
                12,
                Pen.Align.LEFT,
                Fonts.BOLD,
                pen.theme().ink());
        pen.text(
                "Where the settings lie, round below round",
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
                "A bar grows with each run that its setting survives.",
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
        double pitch = Math.min(64, height / progress.parameters().size());
        double track = width - NAME_WIDTH - VALUE_WIDTH;
        double lane = (pitch - 6) / progress.plannedRounds();
        Optional<Setting> leader = progress.leader();
        pen.text("Leader", width, -18, Pen.Align.RIGHT, Fonts.BOLD, pen.theme().ink());
        double y = 0;
        for (Parameter parameter : progress.parameters()) {
            double middle = y + pitch / 2 - 2;
            pen.text(
                    Pen.shortened(parameter.label(), Fonts.SMALL, NAME_WIDTH - 8),
                    0,
                    middle,
                    Pen.Align.LEFT,
                    Fonts.SMALL,
                    pen.theme().ink());
            leader.ifPresent(setting -> pen.text(
                    Pen.shortened(parameter.format(setting.valueOf(parameter)), Fonts.SMALL, VALUE_WIDTH - 8),
                    width,
                    middle,
                    Pen.Align.RIGHT,
                    Fonts.SMALL,
                    pen.theme().ink()));
            pen.box(NAME_WIDTH, y, track, pitch - 4, pen.theme().wash());
            SliderScale scale = new SliderScale(parameter);
            ToDoubleFunction<Setting> place =
                    setting -> NAME_WIDTH + 4 + (track - 8) * scale.positionOf(setting.valueOf(parameter));
            for (int index = 0; index < progress.rounds().size(); index++) {
                List<Round.Entrant> entrants = progress.rounds().get(index).entrants();
                for (int rank = entrants.size() - 1; rank >= 0; rank--) {
                    Round.Entrant each = entrants.get(rank);
                    if (!each.setting().isDefaults())
                        pen.box(
                                place.applyAsDouble(each.setting()) - 1.5,
                                y + 1 + index * lane,
                                3,
                                Math.max(1, lane - 0.5),
                                colourOf(pen, each));
                }
            }
            pen.box(
                    place.applyAsDouble(Setting.DEFAULTS) - 0.75,
                    y,
                    1.5,
                    pitch - 4,
                    pen.theme().warm());
            y += pitch;
        }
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
