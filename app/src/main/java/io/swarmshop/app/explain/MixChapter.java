package io.swarmshop.app.explain;

import io.swarmshop.app.draw.Decimals;
import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.explain.Note;
import io.swarmshop.table.Page;
import java.util.stream.IntStream;

/** A child of random keys, with a coin for each key. */
record MixChapter(Genes genes, Note.Mixed mixed) implements Chapter {
    @Override
    public String title() {
        return "Cross";
    }

    @Override
    public String pageNoun() {
        return "key";
    }

    @Override
    public int pages() {
        return mixed.draws().length;
    }

    @Override
    public Page page(int key) {
        String text = "For the key of " + genes.name(key) + ", the draw " + Decimals.plain(mixed.draws()[key])
                + (takesBetter(key) ? " is" : " is not") + " below the bias of " + Decimals.brief(mixed.bias())
                + ", so the child takes the " + (takesBetter(key) ? "better" : "worse") + " parent's "
                + Decimals.plain((takesBetter(key) ? mixed.better() : mixed.worse())[key])
                + " and leaves the other's " + Decimals.plain((takesBetter(key) ? mixed.worse() : mixed.better())[key])
                + ".";
        return new Page("mixed", text, (pen, width, height) -> {
            int[] listed = IntStream.range(0, pages()).toArray();
            double gap = Math.rint(Math.min(80, (height - Strip.HEIGHT - 32) / 2));
            Strip better = new Strip(pen, genes, listed, width, 16);
            Strip child = new Strip(pen, genes, listed, width, 16 + gap);
            Strip worse = new Strip(pen, genes, listed, width, 16 + 2 * gap);
            better.paint("better", each -> takesBetter(each) ? CrossoverChapter.FIRST : null);
            child.paint("child", each -> takesBetter(each) ? CrossoverChapter.FIRST : CrossoverChapter.SECOND);
            worse.paint("worse", each -> takesBetter(each) ? null : CrossoverChapter.SECOND);
            for (int each : listed) {
                pen.outline(
                        takesBetter(each) ? better.link(each, child, each) : child.link(each, worse, each),
                        takesBetter(each) ? pen.theme().accent() : pen.theme().warm(),
                        each == key ? 2.5 : 1);
                if (child.cell() < 40 && each != key) continue;
                double x = Math.min(child.centre(each), width - 12);
                pen.text(
                        Decimals.plain(mixed.better()[each]),
                        x,
                        better.top() - 9,
                        Pen.Align.CENTRE,
                        Fonts.SMALL,
                        pen.theme().ink());
                pen.text(
                        Decimals.plain(mixed.worse()[each]),
                        x,
                        worse.bottom() + 9,
                        Pen.Align.CENTRE,
                        Fonts.SMALL,
                        pen.theme().ink());
            }
            child.ring(key);
        });
    }

    private boolean takesBetter(int key) {
        return mixed.draws()[key] < mixed.bias();
    }
}
