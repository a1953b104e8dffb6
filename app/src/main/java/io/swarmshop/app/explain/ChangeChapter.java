package io.swarmshop.app.explain;

import io.swarmshop.app.draw.Decimals;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.explain.Note;
import io.swarmshop.model.Objective;
import io.swarmshop.moves.internal.Heuristic;
import io.swarmshop.moves.internal.ProblemMoves;
import io.swarmshop.operator.internal.Improver;
import io.swarmshop.run.Plan;
import io.swarmshop.table.Page;
import java.util.List;
import java.util.stream.Collectors;

/** An order before and after a mutation or a local search, with the genes that moved joined up. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
record ChangeChapter(
        String title, String topic, String text, Genes genes, int[] before, int[] after, List<Integer> moved)
        implements Chapter {
    static ChangeChapter of(Genes genes, Note.Toss toss, Note.Mutated mutated) {
        if (mutated.from() < 0 && genes.decoder() instanceof ProblemMoves own) {
            String text =
                    Decimals.of(toss) + ", so the order mutates. The problem's own move " + own.mutationInWords() + ".";
            return new ChangeChapter(
                    "Mutate", toss.parameter().id(), text, genes, mutated.before(), mutated.after(), List.of());
        }
        int gene = mutated.before()[mutated.from()];
        int other = mutated.before()[mutated.to()];
        String deed = mutated.isSwap()
                ? " at place " + (mutated.from() + 1) + " trades places with " + genes.name(other) + " at place "
                        + (mutated.to() + 1) + "."
                : " moves from place " + (mutated.from() + 1) + " to place " + (mutated.to() + 1)
                        + ", and those between close up.";
        return new ChangeChapter(
                "Mutate",
                toss.parameter().id(),
                Decimals.of(toss) + ", so the order mutates: " + genes.name(gene) + deed,
                genes,
                mutated.before(),
                mutated.after(),
                mutated.isSwap() ? List.of(gene, other) : List.of(gene));
    }

    static ChangeChapter of(Genes genes, Plan plan, Note.Improved improved) {
        Objective objective = plan.objective();
        String search =
                Improver.isOnIn(plan.settings()) && !plan.hasFront() && genes.decoder() instanceof ProblemMoves own
                        ? own.heuristics().stream()
                                .map(Heuristic::name)
                                .distinct()
                                .collect(Collectors.joining(
                                        " or ", "A local search used the problem's own moves: ", ". "))
                        : "A local search moved single genes, and kept the moves that helped. ";
        String text = search + objective.title()
                + " went from " + objective.format(improved.valueBefore()) + " to "
                + objective.format(improved.valueAfter()) + ".";
        return new ChangeChapter(
                "Local search", "improved", text, genes, improved.before(), improved.after(), List.of());
    }

    @Override
    public Page page(int number) {
        return new Page(topic, text, (pen, width, height) -> {
            Strip upper = new Strip(pen, genes, before, width, 10);
            Strip lower = new Strip(pen, genes, after, width, Math.min(height - Strip.HEIGHT - 10, 130));
            upper.paint("before");
            lower.paint("after");
            int[] placesBefore = Genes.placesIn(before);
            for (int place = 0; place < after.length; place++) {
                int from = placesBefore[after[place]];
                if (from != place && upper.cell() >= 3)
                    pen.outline(
                            upper.link(from, lower, place),
                            Colours.translucent(pen.theme().faintInk(), 0.4),
                            1);
                if (!moved.contains(after[place])) continue;
                pen.outline(upper.link(from, lower, place), pen.theme().ink(), 2);
                upper.ring(from);
                lower.ring(place);
            }
        });
    }
}
