package io.swarmshop.app.explain;

import io.swarmshop.app.controls.Shortcuts;
import io.swarmshop.app.draw.Decimals;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.gantt.SchedulePictures;
import io.swarmshop.app.scenery.VelocityTable;
import io.swarmshop.app.session.Frame;
import io.swarmshop.explain.Note;
import io.swarmshop.model.Point;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.internal.BitStrings;
import io.swarmshop.problem.function.TypedFunction;
import io.swarmshop.run.Explanation;
import io.swarmshop.search.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a step did to a member on a function, and how its value is read. */
final class PointChapters {
    private PointChapters() {}

    static List<Chapter> of(Frame frame, Genes genes, Explanation told) {
        boolean flies = frame.plan().method().family() == Method.Family.PSO;
        Picture bits = new LineagePicture(
                genes,
                List.of(new LineagePicture.Line(
                        "bits", Chromosome.plain(told.solution().order()))),
                1);
        Picture equation = new VelocityTable((TypedFunction) genes.instance(), Optional.of(told));
        Picture fitted = (pen, width, height) ->
                equation.magnified(Math.min(1.3, width / 500)).paint(pen, Math.min(width, 650), height);
        List<Chapter> chapters = new ArrayList<>();
        if (!told.all(Note.Term.class).isEmpty())
            chapters.add(new Leaf(
                    "Fly",
                    "term",
                    "The three pulls add up to the new velocity, and the particle flies by that. Each pair of numbers is for x and for y.",
                    fitted));
        else if (!told.all(Note.Toss.class).isEmpty()) chapters.addAll(Lineage.chaptersOf(genes, told));
        else if (!told.all(Note.Kept.class).isEmpty())
            chapters.add(new Leaf("Kept", "kept", "This individual is one of the elite, and stays as it was.", bits));
        else if (flies && told.step() > 0)
            chapters.add(new Leaf(
                    "Placed",
                    "none",
                    "This particle was put here by hand, at rest. It still remembers its best place.",
                    fitted));
        else if (!told.pseudocode().lines().isEmpty())
            chapters.add(new Leaf(
                    "Start",
                    "drawn",
                    "This " + frame.memberNoun() + " was drawn at random. Press Step (" + Shortcuts.HERE.name("F8")
                            + ") to see what the method does next.",
                    flies ? fitted : bits));
        chapters.add(score(frame, genes, told));
        return chapters;
    }

    static Chapter score(Frame frame, Genes genes, Explanation told) {
        TypedFunction function = (TypedFunction) genes.instance();
        int[] bits = told.solution().order();
        Schedule schedule = told.solution().schedule(genes.decoder());
        Point point = schedule.point().orElseThrow();
        BitStrings strings = BitStrings.of(genes.decoder()).orElseThrow();
        String reading = frame.plan().method().family() != Method.Family.GA
                ? ""
                : "The first " + strings.bits() + " bits spell " + strings.number(bits, 0) + " of " + strings.largest()
                        + ", so x = " + Decimals.brief(function.from()) + " + "
                        + Decimals.brief(function.to() - function.from()) + " × " + strings.number(bits, 0) + " / "
                        + strings.largest() + " = " + Decimals.brief(point.x()) + ". The others spell "
                        + strings.number(bits, 1) + ", so y = " + Decimals.brief(point.y()) + ". ";
        return new Leaf(
                "Score",
                "decoded",
                reading + "At " + VelocityTable.inWords(point) + ", f is "
                        + frame.objective().format(told.solution().value()) + ".",
                SchedulePictures.pictureOf(function, schedule));
    }
}
