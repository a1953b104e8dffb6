package io.swarmshop.io.internal.tools;

import io.swarmshop.common.InputException;
import io.swarmshop.io.internal.file.Line;
import io.swarmshop.io.internal.file.Lines;
import io.swarmshop.io.internal.file.TextFile;
import io.swarmshop.io.internal.format.InstanceFormat;
import io.swarmshop.io.internal.format.PairRows;
import io.swarmshop.io.internal.format.Routes;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Names;
import io.swarmshop.model.SizeLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A job shop as Python tools print it: columns lined up with spaces, under headings that repeat "machine dur". */
public final class PrintedPairsText implements InstanceFormat {
    private static final Pattern HEADINGS =
            Pattern.compile("(?im)^ *+(job(?:[ _]id)? ++)?(?:machine ++(?:dur|duration|time) *+){2,}+$");
    private static final Pattern ANNOUNCED_JOBS =
            Pattern.compile("(?im)^#\\h*+num(?:ber)? of jobs\\h*+:\\h*+(\\d{1,9})");

    @Override
    public boolean recognises(TextFile file) {
        Lines lines = afterHeadings(file);
        return lines.nextIs(Line::isAllNumbers);
    }

    @Override
    public List<Instance> read(TextFile file) {
        Matcher headings = HEADINGS.matcher(file.text());
        int first = headings.find() && headings.group(1) != null ? 1 : 0;
        List<Line> rows = new ArrayList<>();
        for (Lines lines = afterHeadings(file); lines.hasNext(); ) {
            Line row = lines.next("a job");
            if (row.width() <= first || (row.width() - first) % 2 != 0)
                throw row.fault("expected pairs of a machine and a time");
            rows.add(row);
            SizeLimits.requireAtMost(rows.size(), SizeLimits.MAX_JOBS, "jobs");
        }
        Matcher announced = ANNOUNCED_JOBS.matcher(file.text());
        if (announced.find() && Integer.parseInt(announced.group(1)) != rows.size())
            throw new InputException("the file announces " + announced.group(1) + " jobs, but has " + rows.size());
        PairRows pairs = new PairRows(rows, first, SizeLimits.MAX_MACHINES);
        return List.of(Routes.named(
                file.name(), name -> Routes.shop(name, Names.numbered("M", pairs.machinesUsed()), pairs.jobs())));
    }

    private static Lines afterHeadings(TextFile file) {
        if (!HEADINGS.matcher(file.text()).find()) return new Lines("");
        Lines lines = new Lines(file.text());
        while (lines.nextIs(line -> !HEADINGS.matcher(line.text()).matches())) lines.next("a caption");
        while (lines.nextIs(line -> !line.startsWithNumber())) lines.next("the headings");
        return lines;
    }
}
