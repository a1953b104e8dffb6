package io.swarmshop.io.internal.benchmark;

import io.swarmshop.io.internal.file.Lines;
import io.swarmshop.io.internal.file.TextFile;
import io.swarmshop.io.internal.format.InstanceFormat;
import io.swarmshop.io.internal.format.PairRows;
import io.swarmshop.model.Breaks;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Setups;
import io.swarmshop.problem.flexible.FlexibleJob;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Vallada and Ruiz's unrelated parallel machines: "n m 1", "m", a row of pairs for each job, and the setups under "SSD". */
public final class UnrelatedText implements InstanceFormat {
    private static final Pattern OPENING =
            Pattern.compile("\\s*+(\\d{1,9})\\h++(\\d{1,9})\\h++1\\h*+\\R\\s*+\\2\\h*+\\R");

    @Override
    public boolean recognises(TextFile file) {
        return OPENING.matcher(file.text()).lookingAt();
    }

    @Override
    public List<Instance> read(TextFile file) {
        Lines lines = new Lines(file.text());
        ShopHeader header = ShopHeader.of(lines.next("the sizes"));
        lines.next("the number of machines");
        NumberBlock block = new NumberBlock(lines);
        List<Job> plain = new PairRows(block.take(header.jobs(), 2 * header.machines()), 0, header.machines()).jobs();
        block.requireEnd();
        RuizAppendix appendix = RuizAppendix.read(header, plain, lines);
        if (lines.hasNext()) throw lines.next("the end").fault("expected SSD with the setups, or the end of the file");
        boolean hasSetups = !appendix.setups().isEmpty();
        return List.of(new FlexibleJobShop(
                file.name(),
                IntStream.range(0, header.machines())
                        .mapToObj(machine -> new FlexibleJobShop.Machine(
                                "M" + (machine + 1),
                                hasSetups ? appendix.setups().get(machine) : Setups.NONE,
                                Breaks.NONE))
                        .toList(),
                IntStream.range(0, header.jobs())
                        .mapToObj(job -> new FlexibleJob(
                                appendix.jobs().get(job), List.of(plain.get(job).route()), hasSetups ? job : 0))
                        .toList(),
                hasSetups ? Names.numbered("F", header.jobs()) : List.of()));
    }
}
